import { computed, onServerWatcher, ref, watch, watchEffect, watchPostEffect, watchSyncEffect } from 'vue2-composition'
import { countSurvivors, recordCalls, tick } from '../support'
import { renderPage } from '../support/server'

describe('a watcher in setup', () => {
  async function runsOf(start) {
    const [n, runs] = [ref(0), []]
    const setup = () => {
      start(n, (entry) => void runs.push(entry))
      n.value++
    }
    await renderPage({ setup, template: '<p />' })
    n.value++
    await tick()
    return runs
  }

  test.each([
    ['an effect', (n, log) => watchEffect(() => log(n.value))],
    ['an immediate callback', (n, log) => watch(n, log, { immediate: true })],
  ])('makes only its first run: %s', async (_, start) => {
    expect(await runsOf(start)).toEqual([0])
  })

  test.each([
    ['a post effect', (_, log) => watchPostEffect(log)],
    ['a sync callback', (n, log) => watch(n, log, { flush: 'sync' })],
    ['a cleanup', (n, log) => watchEffect((onCleanup) => n.value || onCleanup(log))],
  ])('never runs %s', async (_, start) => {
    expect(await runsOf(start)).toEqual([])
  })
})

describe('a watcher outside a component', () => {
  afterEach(() => onServerWatcher(undefined))

  test('works until the listener of onServerWatcher stops it', () => {
    const [n, stops] = [ref(0), []]
    onServerWatcher((stop) => void stops.push(stop))
    const calls = recordCalls(n)
    n.value++
    stops[0]()
    n.value++
    expect(calls).toEqual([[1, 0]])
  })

  test('makes its later runs through the function that the listener returns', () => {
    const [n, order] = [ref(0), []]
    onServerWatcher(() => (run) => {
      order.push('before')
      run()
    })
    watchSyncEffect(() => order.push(`run ${n.value}`))
    n.value++
    expect(order).toEqual(['run 0', 'before', 'run 1'])
  })
})

test('shared state retains no request, not even through an options watcher', async () => {
  const shared = ref(0)
  const weakRefs = []
  const page = {
    setup() {
      const double = computed(() => shared.value * 2)
      watch(double, () => {})
      return { shared, double }
    },
    watch: { shared() {}, double() {} },
    created() {
      weakRefs.push(new WeakRef(this))
    },
    template: '<p>{{ double }}</p>',
  }
  for (let i = 0; i < 50; i++) await renderPage(page)
  expect(await countSurvivors(weakRefs)).toBeLessThan(2)
  shared.value++ // It was held all along.
})
