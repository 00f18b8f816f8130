import { describeState } from '../../reactivity/proxy/support'
import { isDevelopment } from '../../support'

describeState('watch', ({ nextTick, ref, watch, watchEffect }) => {
  test('is silent on push', async () => {
    const [list, callback] = [ref([]), jest.fn()]
    watch(list, callback)
    list.value.push(1)
    await nextTick()
    expect(callback).not.toHaveBeenCalled()
  })

  test('starts from undefined for an array', () => {
    const callback = jest.fn()
    watch(ref([]), callback, { immediate: true })
    expect(callback.mock.calls[0][1]).toBe(undefined)
  })

  test('lets two effects push to one array', async () => {
    const list = ref([])
    watchEffect(() => list.value.push(1))
    watchEffect(() => list.value.push(2))
    await nextTick()
    expect(list.value).toEqual([1, 2])
  })
})

describeState('computed', ({ computed, record, ref }) => {
  test('whose getter writes its own source runs once for each read', () => {
    const n = ref(0)
    const counter = computed(() => n.value++)
    expect([counter.value, counter.value]).toEqual([0, 1])
  })

  test('is current after one that it reads has written its earlier source', () => {
    const n = ref(0)
    const writer = computed(() => {
      if (n.value === 0) n.value = 1
      return 'x'
    })
    const joined = computed(() => n.value + writer.value)
    const seen = record(() => joined.value)
    expect([seen[0], joined.value]).toEqual(['0x', '1x'])
  })

  test('is the effect of its debug events', () => {
    const [n, onTrack] = [ref(0), jest.fn()]
    const copy = computed(() => n.value, { onTrack })
    void copy.value
    expect(onTrack.mock.calls.map(([{ effect }]) => effect === copy)).toEqual(isDevelopment ? [true] : [])
  })
})

describeState('effect', ({ effect, effectScope, reactive, ReactiveEffect, ref, stop }) => {
  test('returns a runner', () => {
    const n = ref(1)
    expect(effect(() => n.value * 2)()).toBe(2)
  })

  test('calls its scheduler at each write, in place of running', () => {
    const [n, scheduler] = [ref(0), jest.fn()]
    const run = jest.fn(() => n.value)
    effect(run, { scheduler })
    n.value++
    n.value++
    expect([run.mock.calls.length, scheduler.mock.calls.length]).toEqual([1, 2])
  })

  test('calls onStop once, and then runs by hand only', () => {
    const [n, onStop, seen] = [ref(0), jest.fn(), []]
    const runner = effect(() => seen.push(n.value), { onStop })
    stop(runner)
    stop(runner)
    n.value++
    runner()
    n.value++
    expect([seen, onStop.mock.calls.length]).toEqual([[0, 1], 1])
  })

  test('stops with its scope', () => {
    const [n, scope, seen] = [ref(0), effectScope(), []]
    scope.run(() => effect(() => seen.push(n.value)))
    scope.stop()
    n.value++
    expect(seen).toEqual([0])
  })

  test('stops if its first run throws', () => {
    const n = ref(0)
    const run = jest.fn(() => n.value.missing())
    expect(() => effect(run)).toThrow()
    n.value++
    expect(run).toHaveBeenCalledTimes(1)
  })

  test('made by its class waits for run, and tells when it is dirty', () => {
    const n = ref(0)
    const made = Object.assign(new ReactiveEffect(() => n.value), { scheduler() {} })
    made.run()
    expect(made.dirty).toBe(false)
    n.value++
    expect(made.dirty).toBe(true)
  })

  test('tells its debug hooks of reads and writes', () => {
    const [state, events] = [reactive({ n: 1 }), []]
    const note = ({ type, key }) => events.push(`${type} ${String(key)}`)
    effect(() => state.n, { onTrack: note, onTrigger: note, scheduler() {} })
    delete state.n
    expect(events).toEqual(isDevelopment ? ['get n', 'delete n'] : [])
  })
})
