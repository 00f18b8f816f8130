import { describeState } from '../../reactivity/proxy/support'

describeState('ref', ({ isReactive, proxyRefs, reactive, record, ref, shallowRef, toRaw, triggerRef }) => {
  test('gives an object as its Proxy', () => {
    const original = {}
    expect(ref(original).value).toBe(reactive(original))
  })

  test('takes an object and its Proxy for one value', () => {
    const held = ref({})
    const seen = record(() => held.value)
    held.value = toRaw(held.value)
    expect(seen).toHaveLength(1)
  })

  test('is returned as it is by ref and shallowRef', () => {
    const n = ref(1)
    expect(ref(n)).toBe(n)
    expect(shallowRef(n)).toBe(n)
  })

  test('has no toJSON, by which Pinia would overlook its skipHydrate mark', () => {
    expect(ref(1).toJSON).toBe(undefined)
  })

  test('leaves an object plain when it is shallow, and waits for triggerRef', () => {
    const held = shallowRef({ n: 1 })
    const seen = record(() => held.value.n)
    held.value.n = 2
    expect(isReactive(held.value)).toBe(false)
    expect(seen).toEqual([1])
    triggerRef(held)
    expect(seen).toEqual([1, 2])
  })

  test('is unwrapped and written by proxyRefs, at a later key too', () => {
    const [holder, n] = [{}, ref(1)]
    const unwrapped = proxyRefs(holder)
    unwrapped.n = n
    unwrapped.n++
    expect(holder.n).toBe(n)
    expect(n.value).toBe(2)
  })
})

describeState('toRef', ({ isReadonly, reactive, record, ref, shallowReactive, toRef, toRefs }) => {
  test('adds no key, and follows one that comes', () => {
    const state = reactive({})
    const n = toRef(state, 'n', 0)
    expect('n' in state).toBe(false)
    const seen = record(() => n.value)
    state.n = 1
    expect(seen).toEqual([0, 1])
  })

  test('follows its key when another ref is put there', () => {
    const state = reactive({ n: ref(1) })
    const { n } = toRefs(state)
    state.n = ref(2)
    expect(n.value).toBe(2)
  })

  test('reads and writes a ref that a shallow object holds', () => {
    const inner = ref(1)
    const n = toRef(shallowReactive({ inner }), 'inner')
    n.value++
    expect([n.value, inner.value]).toEqual([2, 2])
  })

  test('of a getter is readonly, and throws when it is assigned', () => {
    const n = toRef(() => 1)
    expect(isReadonly(n)).toBe(true)
    expect(() => (n.value = 2)).toThrow(TypeError)
  })

  test('of a value is a ref of it', () => {
    expect(toRef(1).value).toBe(1)
  })
})
