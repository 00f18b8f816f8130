// Single APIs that the other groups leave out, in the form that graph.js describes.

const namesOf = (n) => Array.from({ length: n }, (_, i) => `key${i}`)
const tableOf = (names) => Object.fromEntries(names.map((name, i) => [name, i]))

/** A workload that makes one call many times. `prepare` returns that call, which gives a number. */
const repeating = (size, prepare) => [
  size,
  (api, n) => {
    const call = prepare(api, n)
    return () => {
      let sum = 0
      for (let i = 0; i < n; i++) sum += call(i)
      return sum
    }
  },
]

module.exports = {
  'set a new key': repeating(5000, ({ reactive, set }, n) => {
    const [table, names] = [reactive({}), namesOf(n)]
    return (i) => set(table, names[i], i)
  }),

  'set a key that exists': repeating(30_000, ({ reactive, set }) => {
    const state = reactive({ n: 0 })
    return (i) => (set(state, 'n', i), state.n)
  }),

  'del under a watcher': [
    5000,
    ({ reactive, del, watchEffect, nextTick }, n) => {
      const names = namesOf(n)
      const state = reactive({ table: tableOf(names) })
      let sum = 0
      watchEffect(() => Object.values(state.table).forEach((value) => (sum += value)))
      return async () => {
        for (let batch = 0; batch < 5; batch++) {
          for (const name of names.splice(0, n / 5)) del(state.table, name)
          await nextTick()
        }
        return sum
      }
    },
  ],

  'del with no watcher': repeating(10_000, ({ reactive, del }, n) => {
    const names = namesOf(n)
    const table = reactive(tableOf(names))
    return (i) => (del(table, names[i]), Number(names[i] in table))
  }),

  'make a readonly view': repeating(2000, ({ reactive, readonly }) => {
    return (id) => readonly(reactive({ id, name: 'row' })).id
  }),

  'read through readonly': repeating(30_000, ({ reactive, readonly }) => {
    const view = readonly(reactive({ price: 2, stock: { count: 3 } }))
    return () => view.price * view.stock.count
  }),

  toRefs: repeating(3000, ({ reactive, toRefs }) => {
    const state = reactive({ id: 1, name: 'row', price: 2, count: 3 })
    return () => toRefs(state).price.value
  }),

  'isRef and isReactive': repeating(100_000, ({ reactive, ref, isReactive, isRef }) => {
    const values = [reactive({ id: 1 }), { id: 1 }, 1, ref(1)]
    return (i) => Number(isRef(values[i % 4])) + Number(isReactive(values[i % 3]))
  }),

  'start and stop scopes': repeating(3000, ({ effectScope, onScopeDispose }) => () => {
    let calls = 0
    const scope = effectScope(true)
    scope.run(() => onScopeDispose(() => calls++))
    scope.stop()
    return calls
  }),

  'setup that takes attrs and slots': repeating(1000, ({ Vue }) => {
    const setup = (_, { attrs, slots }) => ({ isBare: !attrs.id && !slots.default })
    const Wrapper = Vue.extend({ setup })
    return () => {
      const vm = new Wrapper()
      vm.$destroy()
      return Number(vm.isBare)
    }
  }),
}
