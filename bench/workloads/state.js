// Workloads on reactive objects, in the form that graph.js describes.

const makeRows = (n) =>
  Array.from({ length: n }, (_, id) => ({ id, name: `row ${id}`, price: id % 7, stock: { count: 1 } }))
const totalOf = (rows) => rows.reduce((sum, row) => sum + row.price * row.stock.count, 0)

module.exports = {
  // Vue 3 converts on the first read, so the rows are also read once.
  'convert rows': [
    5000,
    ({ reactive, computed }, n) => {
      const rows = makeRows(n)
      return () => {
        const state = reactive({ rows })
        return computed(() => totalOf(state.rows)).value
      }
    },
  ],

  'edit under a total': [
    1000,
    ({ reactive, computed, watchSyncEffect }, n) => {
      const state = reactive({ rows: makeRows(n) })
      const total = computed(() => totalOf(state.rows))
      let sum = 0
      watchSyncEffect(() => (sum += total.value))
      return () => {
        for (let i = 0; i < 50; i++) state.rows[(i * 37) % n].price++
        return sum
      }
    },
  ],

  'indexed loop': [
    1000,
    ({ reactive, computed }, n) => {
      const state = reactive({ rows: makeRows(n) })
      const total = computed(() => {
        let sum = 0
        for (let i = 0; i < state.rows.length; i++) sum += state.rows[i].price
        return sum
      })
      return () => {
        for (let i = 0; i < 10; i++) state.rows[i].price = total.value % 11
        return total.value
      }
    },
  ],

  'deep watch': [
    1000,
    ({ reactive, watch, nextTick }, n) => {
      const state = reactive({ rows: makeRows(n) })
      let calls = 0
      watch(state, () => calls++)
      return async () => {
        for (let i = 0; i < 20; i++) {
          state.rows[i].stock.count++
          await nextTick()
        }
        return calls
      }
    },
  ],

  push: [
    5000,
    ({ ref, watch, nextTick }, n) => {
      const list = ref([])
      let sum = 0
      watch(
        () => list.value.length,
        (length) => (sum += length),
      )
      return async () => {
        for (let batch = 0; batch < 5; batch++) {
          for (let i = 0; i < n / 5; i++) list.value.push({ id: i })
          await nextTick()
        }
        return sum
      }
    },
  ],

  'spread rows': [
    1000,
    ({ reactive, computed }, n) => {
      const state = reactive({ rows: makeRows(n) })
      const copies = computed(() => state.rows.map((row) => ({ ...row })))
      return () => {
        for (let i = 0; i < 5; i++) state.rows[i].price = copies.value[i + 1].id
        return copies.value[0].price
      }
    },
  ],

  'list keys': [
    1000,
    ({ reactive, computed }, n) => {
      const state = reactive({ rows: makeRows(n), turn: 0 })
      const count = computed(() => state.rows.reduce((sum, row) => sum + Object.keys(row).length, state.turn))
      return () => {
        for (let i = 0; i < 10; i++) state.turn = count.value
        return count.value
      }
    },
  ],

  'add and delete keys': [
    5000,
    ({ reactive, watchEffect, nextTick, set, del }, n) => {
      const names = Array.from({ length: n }, (_, i) => `key${i}`)
      const state = reactive({ table: {} })
      let sum = 0
      watchEffect(() => (sum += Object.keys(state.table).length))
      return async () => {
        for (const name of names) set(state.table, name, 1)
        await nextTick()
        for (const name of names) del(state.table, name)
        await nextTick()
        return sum
      }
    },
  ],

  'Map and Set': [
    5000,
    ({ reactive, computed, watchEffect, nextTick }, n) => {
      const [prices, picked] = [reactive(new Map()), reactive(new Set())]
      const total = computed(() => {
        let sum = prices.size
        for (const id of picked) sum += prices.get(id)
        return sum
      })
      let sum = 0
      watchEffect(() => (sum += total.value))
      return async () => {
        for (let round = 0; round < 5; round++) {
          for (let id = 0; id < n; id++) {
            prices.set(id, (id + round) % 7)
            if ((id + round) % 3) picked.add(id)
            else picked.delete(id)
          }
          await nextTick()
        }
        return sum
      }
    },
    { needsCollections: true },
  ],
}
