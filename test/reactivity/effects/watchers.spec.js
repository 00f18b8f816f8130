import {
  computed,
  del,
  nextTick,
  onWatcherCleanup,
  reactive,
  ref,
  set,
  shallowReactive,
  watch,
  watchEffect,
} from 'vue2-composition'
import { record, recordCalls, tick } from '../../support'

describe('the first old value', () => {
  test.each([
    ['a number', () => ref(1), undefined],
    ['an array', () => ref([1]), []],
    ['several sources', () => [ref(1)], []],
  ])('of %s is %p', (_, make, expected) => {
    const [[, oldValue]] = recordCalls(make(), { immediate: true })
    expect(oldValue).toEqual(expected)
  })
})

describe('one ref or getter', () => {
  test('does not fire when the getter gives the same primitive', () => {
    const n = ref(1)
    const calls = recordCalls(() => n.value > 0)
    n.value++
    expect(calls).toEqual([])
  })

  test('does not fire when the getter gives the same object', () => {
    const [state, other] = [reactive({ byId: {} }), ref(0)]
    const calls = recordCalls(() => other.value >= 0 && state.byId)
    other.value++
    expect(calls).toEqual([])
  })

  test('fires when its object gains a key', () => {
    const byId = reactive({})
    const calls = recordCalls(() => byId)
    set(byId, 'a', 1)
    expect(calls).toHaveLength(1)
  })

  test('fires on push', () => {
    const list = ref([])
    const calls = recordCalls(list)
    list.value.push('a')
    expect(calls).toHaveLength(1)
  })

  test('does not fire for a change inside an item', () => {
    const list = ref([{ n: 0 }])
    const calls = recordCalls(list)
    list.value[0].n++
    set(list.value[0], 'extra', 1)
    expect(calls).toHaveLength(0)
  })

  test('fires for set, a write and del in a root object, when it is deep', () => {
    const notes = reactive({})
    const calls = recordCalls(() => notes, { deep: true })
    set(notes, 'a', 1)
    notes.a = 2
    del(notes, 'a')
    expect(calls).toHaveLength(3)
  })

  test('still calls back when the getter stops its own watcher, but never again', () => {
    const n = ref(0)
    const seen = []
    const getter = () => {
      if (n.value) stop()
      return n.value
    }
    const stop = watch(getter, (now, before) => seen.push([now, before]), { flush: 'sync' })
    n.value++
    n.value++
    expect(seen).toEqual([[1, 0]])
  })
})

describe('several sources', () => {
  test('give the new and old values of all', () => {
    const [a, b] = [ref(1), ref('x')]
    const calls = recordCalls([a, () => b.value])
    b.value = 'y'
    const [[values, oldValues]] = calls
    expect(values).toEqual([1, 'y'])
    expect(oldValues).toEqual([1, 'x'])
  })

  test('do not fire for a change of shape', () => {
    const [list, state] = [ref([]), reactive({ byId: {} })]
    const calls = recordCalls([list, () => state.byId])
    list.value.push(1)
    set(state.byId, 'a', 1)
    expect(calls).toEqual([])
  })
})

describe('a reactive object', () => {
  test.each([
    ['is watched deeply', (state) => recordCalls(state), 2],
    ['is watched deeply among several sources', (state) => recordCalls([state]), 2],
    ['is watched one level down with deep: false', (state) => recordCalls(state, { deep: false }), 1],
    ['is not entered from a shallow one', (state) => recordCalls(shallowReactive({ state })), 0],
  ])('%s', (_, start, count) => {
    const state = reactive({ n: 0, list: [] })
    const calls = start(state)
    state.list.push(1)
    state.n++
    expect(calls).toHaveLength(count)
  })

  test('that is an array is one source, not several', () => {
    const queue = reactive(['a'])
    const calls = recordCalls(queue)
    queue.push('b')
    set(queue, 0, 'z')
    expect(calls).toHaveLength(2)
    expect(calls[0][0]).toBe(queue)
  })

  test('fires once for the new keys of one tick, and never after it is stopped', async () => {
    const [state, callback] = [reactive({}), jest.fn()]
    const stop = watch(state, callback)
    set(state, 'a', 1)
    set(state, 'b', 1)
    expect(callback).not.toHaveBeenCalled()
    await nextTick()
    stop()
    set(state, 'c', 1)
    await nextTick()
    expect(callback).toHaveBeenCalledTimes(1)
  })
})

describe('once', () => {
  test('fires for the first change only', () => {
    const n = ref(0)
    const calls = recordCalls(n, { once: true })
    n.value++
    n.value++
    expect(calls).toEqual([[1, 0]])
  })

  test('is used up by immediate', () => {
    const n = ref(0)
    const calls = recordCalls(n, { once: true, immediate: true })
    n.value++
    expect(calls).toEqual([[0, undefined]])
  })
})

describe('tracking', () => {
  test('a callback subscribes nobody to what it reads', () => {
    const [source, read] = [ref(0), ref(0)]
    const outer = record(() => watch(source, () => read.value, { immediate: true }))
    read.value++
    expect(outer).toHaveLength(1)
  })

  test('a cleanup subscribes nobody to what it reads', () => {
    const [n, read] = [ref(0), ref(0)]
    const seen = record(() => {
      onWatcherCleanup(() => read.value)
      return n.value
    })
    n.value++
    read.value++
    expect(seen).toEqual([0, 1])
  })

  test('an effect does not depend on a key that it only writes', async () => {
    const form = reactive({ isDirty: false })
    watchEffect(() => (form.isDirty = true))
    form.isDirty = false
    await nextTick()
    expect(form.isDirty).toBe(false)
  })

  test('an effect does not run again for its own write', async () => {
    const runs = ref(0)
    watchEffect(() => runs.value++)
    await tick()
    expect(runs.value).toBe(1)
  })

  test('an effect that clamps the source of its computed goes on doing so', async () => {
    const n = ref(20)
    const isTooBig = computed(() => n.value > 10)
    watchEffect(() => isTooBig.value && (n.value = 0))
    n.value = 30
    await nextTick()
    expect(n.value).toBe(0)
  })
})
