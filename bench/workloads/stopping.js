// Starts and stops watchers of one source of Vue's. Only their growth is measured.

const stopping = (makeGetter) => [
  10_000,
  ({ watch, Vue }, n) => {
    const getter = makeGetter(Vue)
    return () => Array.from({ length: n }, () => watch(getter, () => {})).filter((stop) => (stop(), true)).length
  },
]

module.exports = {
  'stop watchers of a prop': stopping((Vue) => {
    const vm = new Vue({ props: ['n'], propsData: { n: 1 } })
    return () => vm.n
  }),
  'stop watchers of Vuex state': stopping((Vue) => {
    const Vuex = require('vuex')
    Vue.use(Vuex)
    const store = new Vuex.Store({ state: { n: 1 } })
    return () => store.state.n
  }),
}
