// A workload takes an API and a size, builds what it needs, and returns the function to time.
// That returns a checksum, which must be the same on every implementation.

const times = require('./times')

/** Writes 1, 2, 3… to a ref. */
function countUp(source, n) {
  for (let i = 1; i <= n; i++) source.value = i
}

/** Sums what a sync effect reads in each of its runs. */
function summer({ watchSyncEffect }) {
  const total = { sum: 0, add: (read) => watchSyncEffect(() => void (total.sum += read())) }
  return total
}

module.exports = {
  'create refs and computeds': [
    20_000,
    ({ ref, computed }, n) =>
      () => {
        const made = times(n, (i) => {
          const source = ref(i)
          return computed(() => source.value * 2)
        })
        return made.reduce((sum, double) => sum + double.value, 0)
      },
  ],

  'read and write': [
    100_000,
    ({ ref, computed }, n) => {
      const source = ref(0)
      const double = computed(() => source.value * 2)
      return () => {
        let sum = 0
        for (let i = 1; i <= n; i++) {
          source.value = i
          sum += source.value + double.value + double.value
        }
        return sum
      }
    },
  ],

  chain: [
    50,
    (api, n) => {
      const source = api.ref(0)
      let last = source
      times(n, () => {
        const previous = last
        last = api.computed(() => previous.value + 1)
      })
      const total = summer(api)
      total.add(() => last.value)
      return () => (countUp(source, 2000), total.sum)
    },
  ],

  'fan-out': [
    500,
    (api, n) => {
      const source = api.ref(0)
      const total = summer(api)
      for (const branch of times(n, (i) => api.computed(() => source.value + i))) total.add(() => branch.value)
      return () => (countUp(source, 100), total.sum)
    },
  ],

  diamond: [
    20,
    (api, n) => {
      const source = api.ref(0)
      const sides = times(n, (i) => api.computed(() => source.value * (i + 1)))
      const joined = api.computed(() => sides.reduce((sum, side) => sum + side.value, 0))
      let last
      api.watchEffect(() => (last = joined.value))
      // A flush per write, because a sync effect on Vue 2 sees half-updated diamonds.
      return async () => {
        let sum = 0
        for (let i = 1; i <= 2000; i++) {
          source.value = i
          await api.nextTick()
          sum += last
        }
        return sum
      }
    },
  ],

  'unchanged computed': [
    50_000,
    ({ ref, computed, watchSyncEffect }, n) => {
      const source = ref(0)
      const bucket = computed(() => Math.floor(source.value / 1000))
      const labels = times(5, (i) => computed(() => bucket.value + i))
      let last
      watchSyncEffect(() => void (last = labels.reduce((sum, label) => sum + label.value, 0)))
      return () => (countUp(source, n), last)
    },
  ],

  '30 watchers behind an unchanged computed': [
    10_000,
    (api, n) => {
      const source = api.ref(0)
      const bucket = api.computed(() => Math.floor(source.value / 1000))
      const total = summer(api)
      times(30, () => total.add(() => bucket.value))
      // vca and Vue 2.7 run the watchers at each write, so their sums differ.
      return () => (countUp(source, n), bucket.value)
    },
  ],

  'switching sources': [
    200,
    (api, n) => {
      const turn = api.ref(0)
      const sources = times(n, (i) => api.ref(i))
      const total = summer(api)
      times(n, (i) => {
        const chosen = api.computed(() => sources[(i + turn.value) % n].value)
        total.add(() => chosen.value)
      })
      return () => (countUp(turn, 150), total.sum)
    },
  ],

  'start and stop watchers': [
    10_000,
    ({ ref, watch, nextTick }, n) =>
      async () => {
        const source = ref(0)
        let calls = 0
        const stops = times(n, () => watch(source, () => calls++))
        source.value++
        await nextTick()
        for (const stop of stops) stop()
        return calls
      },
  ],
}
