import Vue from 'vue'
import {
  computed,
  createRef,
  customRef,
  isReadonly,
  isRef,
  isShallow,
  markRaw,
  nextTick,
  proxyRefs,
  reactive,
  readonly,
  ref,
  shallowRef,
  toRef,
  toRefs,
  toValue,
  triggerRef,
  unref,
  watch,
  watchSyncEffect,
  del,
  set,
} from 'vue2-composition'
import { expectLogs, fail, render } from '../support'

describe('ref', () => {
  test('triggers on a change by Object.is', () => {
    const n = ref(0)
    const seen = []
    watchSyncEffect(() => seen.push(n.value))
    for (const value of [0, -0, NaN, NaN]) n.value = value
    expect(seen).toEqual([0, -0, NaN])
  })

  test('returns a ref as it is, serialises as its value, and can be extended', () => {
    const n = Object.assign(ref(1), { reset: 1 })
    expect([ref(n), shallowRef(n)]).toEqual([n, n])
    expect(JSON.stringify([n, computed(() => 2)])).toBe('[{"value":1},{"value":2}]')
    expect([unref(n), unref(3), toValue(() => 4), isRef({ __v_isRef: true }), isRef({ value: 1 })]).toEqual([
      1,
      3,
      4,
      true,
      false,
    ])
  })

  test('marked raw, it still unwraps', () => {
    expect(reactive({ total: markRaw(computed(() => 5)) }).total).toBe(5)
  })

  test('triggerRef reaches through a computed that gives the same object', () => {
    const rows = shallowRef({ list: [] })
    const list = computed(() => rows.value.list)
    const lengths = []
    watch(list, (now) => lengths.push(now.length), { flush: 'sync' })
    rows.value.list.push(1)
    expect([isShallow(rows), lengths]).toEqual([true, []])
    triggerRef(rows)
    expect(lengths).toEqual([1])
  })

  test('triggerRef works on the ref of a key', () => {
    const state = reactive({ n: 1 })
    const effect = jest.fn(() => state.n)
    watchSyncEffect(effect)
    triggerRef(toRef(state, 'n'))
    expect(effect).toHaveBeenCalledTimes(2)
  })

  test('survives data(), a deep watcher and JSON, while it is being watched', async () => {
    const inner = shallowRef({ n: 1 })
    const ring = ref({})
    set(ring.value, 'self', [ring])
    watchSyncEffect(() => [inner.value, ring.value])
    const vm = render({ data: () => ({ box: { inner, ring } }), render: (h) => h('p') })
    const callback = jest.fn()
    vm.$watch('box', callback, { deep: true })
    inner.value = { n: 2 }
    await nextTick()
    expect(callback).toHaveBeenCalledTimes(1)
    expect([JSON.stringify(vm.box.inner), inner.value.__ob__]).toEqual(['{"value":{"n":2}}', undefined])
  })

  test('customRef tracks and triggers when told to, and createRef never', () => {
    let value = 1
    let notify
    const custom = customRef(
      (track, trigger) => ((notify = trigger), { get: () => (track(), value), set: (v) => (value = v) }),
    )
    const bare = createRef({ get: () => value }, true, true)
    const seen = []
    watchSyncEffect(() => seen.push(custom.value))
    custom.value = 2
    notify()
    expect([seen, bare.value, isReadonly(bare), !!bare.effect]).toEqual([[1, 2], 2, true, true])
  })
})

describe('toRef and toRefs', () => {
  test('a missing key is added, and a deleted one can come back', () => {
    const state = reactive({})
    const page = toRef(state, 'page', 1)
    const seen = []
    watchSyncEffect(() => seen.push(page.value))
    state.page = 2
    del(state, 'page')
    page.value = 3
    expect(seen).toEqual([1, 2, 1, 3])
  })

  test('works on arrays and readonly views, and runs no computed early', () => {
    const list = reactive([1, 2])
    const [first] = toRefs(list)
    const doubled = computed(() => first.value * 2)
    expect(doubled.value).toBe(2)
    first.value = 5
    const { late } = toRefs(readonly(reactive({ late: computed(() => fail('ran early')) })))
    expect([doubled.value, list[0], isRef(late)]).toEqual([10, 5, true])
  })

  test('warns of a plain object', () => {
    toRefs({ a: 1 })
    expectLogs(/toRefs\(\) was given a plain object/)
  })

  test('proxyRefs unwraps one level and leaves its source alone', () => {
    const source = { n: ref(1), nested: { m: ref(2) } }
    const proxy = proxyRefs(source)
    proxy.n++
    expect([source.n.value, isRef(proxy.nested.m)]).toEqual([2, true])
  })
})

describe('computed', () => {
  test('is lazy, cached, and gets its previous value', () => {
    const n = ref(1)
    const getter = jest.fn((previous = 0) => previous + n.value)
    const sum = computed(getter)
    expect(getter).not.toHaveBeenCalled()
    expect([sum.value, sum.value]).toEqual([1, 1])
    n.value = 2
    expect([sum.value, getter.mock.calls.length]).toEqual([3, 2])
  })

  test('writes go to its setter, or are refused', () => {
    const n = ref(1)
    computed({ get: () => n.value, set: (v) => (n.value = v) }).value = 2
    computed(() => n.value).value = 3
    expect(n.value).toBe(2)
    expectLogs(/readonly computed/)
  })

  test('does not evaluate a source behind a condition that has turned false', () => {
    const user = ref({ name: 'a' })
    const getName = jest.fn(() => user.value.name)
    const [known, name] = [computed(() => !!user.value), computed(getName)]
    const label = computed(() => (known.value ? name.value : 'nobody'))
    watchSyncEffect(() => label.value)
    user.value = null
    expect([label.value, getName.mock.calls.length]).toEqual(['nobody', 1])
  })

  test('throws on each read until it recovers, even for an untracked reason', () => {
    let isReady = false
    const value = computed(() => (isReady ? 1 : fail('not ready')))
    const outer = computed(() => value.value + 1)
    expect(() => outer.value).toThrow('not ready')
    expect(() => outer.value).toThrow('not ready')
    isReady = true
    expect(outer.value).toBe(2)
  })

  test('reads its last value in a cycle', () => {
    const n = ref(1)
    const a = computed(() => n.value + (b.value ?? 0))
    const b = computed(() => (n.value > 1 ? a.value : 0))
    expect(a.value).toBe(1)
    n.value = 2
    expect(Number.isFinite(a.value + b.value)).toBe(true)
  })

  test("follows Vue's state while nobody watches it", () => {
    const state = Vue.observable({ list: [1] })
    const length = computed(() => state.list.length)
    expect(length.value).toBe(1)
    state.list.push(2)
    expect(length.value).toBe(2)
  })
})
