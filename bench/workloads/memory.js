// Each workload makes one thing, in use. Its figure is the heap that many of them retain, per thing.

module.exports = {
  ref: [
    50_000,
    ({ ref }) =>
      (i) =>
        ref(i),
  ],
  computed: [
    50_000,
    ({ ref, computed }) => {
      const source = ref(1)
      return (i) => {
        const made = computed(() => source.value + i)
        void made.value
        return made
      }
    },
  ],
  watcher: [
    20_000,
    ({ ref, watch }) => {
      const source = ref(1)
      return (i) => watch(source, () => i)
    },
  ],
}
