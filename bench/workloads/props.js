// A Vue 2 component that is given an array: a Proxy from ./v3, or one that Vue observes itself.

const makeRows = (n) => Array.from({ length: n }, (_, id) => ({ id, price: id % 7 }))

module.exports = {
  'indexed loop over a prop': [
    500,
    ({ Vue, reactive = Vue.observable }, n) => {
      const rows = reactive(makeRows(n))
      const vm = new Vue({
        props: ['rows'],
        propsData: { rows },
        computed: {
          total() {
            let sum = 0
            for (let i = 0; i < this.rows.length; i++) sum += this.rows[i].price
            return sum
          },
        },
      })
      return () => {
        for (let i = 0; i < 3; i++) rows[i].price = vm.total
        return vm.total
      }
    },
  ],
}
