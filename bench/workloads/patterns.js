// Patterns that are easy to make quadratic. Only their growth is measured, so they give no checksum.

const times = require('./times')

const stopping = (makeGetter) => [
  5000,
  ({ watch, Vue }, n) => {
    const getter = makeGetter(Vue)
    return () => times(n, () => watch(getter, () => {})).forEach((stop) => stop())
  },
]

/** Without a DOM, Vue still queues and renders each instance. */
const updatingRows = (useFeature) => [
  2000,
  (api, n) => {
    const source = api.ref(0)
    const shared = api.computed(() => source.value)
    const Row = api.Vue.extend({
      setup: (_, context) => useFeature(api, context),
      render: (h) => h('i', shared.value),
    })
    times(n, () => new Row().$mount())
    return () => (source.value++, api.nextTick())
  },
]

const takingFirst = (make) => [
  5000,
  ({ reactive, computed }, n) => {
    const collection = reactive(make(times(n, (id) => ({ id }))))
    return () => void times(n, () => computed(() => collection.values().next().value).value)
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

  'update rows that read one computed and take slots': updatingRows((_, { slots }) => void slots),
  'update rows that read one computed and have onUpdated': updatingRows(({ onUpdated }) => void onUpdated(() => {})),

  'read each item of a readonly plain array': [
    2000,
    ({ readonly, shallowRef }, n) => {
      const view = readonly(shallowRef(times(n, (i) => i)))
      return () => void times(n, (i) => view.value[i])
    },
  ],

  'Vue.set keys on an object that has a readonly view': [
    2000,
    ({ Vue, readonly }, n) => {
      const table = Vue.observable({})
      readonly(table)
      return () => void times(n, (i) => Vue.set(table, `key${i}`, i))
    },
  ],

  'take the first value of a Map': takingFirst((rows) => new Map(rows.entries())),
  'take the first value of a Set': takingFirst((rows) => new Set(rows)),

  'read the length of an array through a computed, on a server': [
    5000,
    ({ ref, computed }, n) => {
      const rows = ref(times(n, (id) => ({ id })))
      const count = computed(() => rows.value.length)
      return () => void times(n, () => count.value)
    },
    { env: { VUE_ENV: 'server' } },
  ],

  '20 ticks with warnUntracked, by the objects watched': [
    1000,
    ({ configure, reactive, ref, watchEffect, nextTick }, n) => {
      configure({ warnUntracked: true })
      for (const row of times(n, (id) => reactive({ id }))) watchEffect(() => row.id)
      const other = ref(0)
      watchEffect(() => other.value)
      return async () => {
        while (other.value++ < 20) await nextTick()
      }
    },
    { env: { NODE_ENV: 'development' } },
  ],
}
