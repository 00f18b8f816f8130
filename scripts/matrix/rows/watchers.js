module.exports = [
  {
    behaviour: '`watch(list, …)` when `list.value.push(1)` runs',
    async run({ ref, watch, tick }) {
      const list = ref([])
      let answer = 'silent'
      watch(list, () => (answer = 'calls back'))
      list.value.push(1)
      await tick()
      return answer
    },
    workaround: 'Here and in Vue 3.5 alike, `watch([list], …)` is silent, and `deep: 1` calls back.',
  },
  {
    behaviour: 'The first old value of an array, with `immediate`',
    run({ ref, watch }) {
      let first
      watch(ref([1]), (_, old) => (first = old), { immediate: true })
      return Array.isArray(first) ? 'an empty array' : String(first)
    },
    workaround: 'Write `(now, old = []) => …`.',
  },
  {
    behaviour: 'The order of watchers that are due together',
    async run({ ref, watch, tick }) {
      const [madeFirst, triggeredFirst] = [ref(0), ref(0)]
      const order = []
      watch(madeFirst, () => order.push('order of creation'))
      watch(triggeredFirst, () => order.push('order of the writes'))
      triggeredFirst.value++
      madeFirst.value++
      await tick()
      return order[0]
    },
    workaround: 'Use one watcher for steps whose order matters.',
  },
  {
    behaviour: 'Which runs first, `watch()` or the `watch` option?',
    async run({ mount, ref, watch, tick }) {
      const n = ref(0)
      const order = []
      mount({
        setup() {
          watch(n, () => order.push('`watch()`'))
          return { n }
        },
        watch: { n: () => order.push('the option') },
      })
      n.value++
      await tick()
      return order[0]
    },
    workaround: 'Use one watcher for steps whose order matters.',
  },
  {
    behaviour: 'When a watcher hears of a change made in `setup`',
    async run({ mount, ref, watch, onMounted, tick }) {
      let isMounted = false
      let answer = 'never'
      mount({
        setup() {
          const n = ref(0)
          watch(n, () => (answer = isMounted ? 'after the mount' : 'before the mount'))
          n.value++
          onMounted(() => (isMounted = true))
        },
      })
      await tick()
      return answer
    },
    workaround: 'Use `immediate`, or `flush: "sync"`.',
  },
  {
    behaviour: 'A computed that fills a Map that it reads',
    async run({ reactive, computed, ref, record }) {
      const { cache } = reactive({ cache: new Map() })
      const other = ref(0)
      let runs = 0
      const memo = computed(() => {
        cache.get('a')
        if (++runs < 5) cache.set('a', {})
        return 0
      })
      await record({ read: () => memo.value + other.value, write: () => other.value++ })
      return runs > 1 ? 'runs again' : 'runs once'
    },
    workaround: 'Keep a cache in a plain Map before you move to Vue 3.',
  },
  {
    behaviour: 'A `sync` watcher in `setup` on a server',
    run: ({ onServer }) =>
      onServer(({ ref, watch }) => {
        const n = ref(0)
        let answer = 'silent'
        watch(n, () => (answer = 'calls back'), { flush: 'sync' })
        n.value++
        return answer
      }),
    workaround: 'Use a `computed`, or `immediate`.',
  },
]
