import Vue from 'vue'
import {
  computed,
  customRef,
  isReactive,
  markRaw,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowReadonly,
  shallowRef,
  toRef,
  triggerRef,
} from 'vue2-composition'
import { expectWarnings, record, recordCalls } from '../../support'

describe('ref', () => {
  test('triggers on a change by Object.is', () => {
    const n = ref(0)
    const seen = record(() => n.value)
    for (const value of [0, -0, NaN, NaN]) n.value = value
    expect(seen).toEqual([0, -0, NaN])
  })

  test.each(Object.entries({ ref, shallowRef }))('%s() returns a ref as it is', (_, make) => {
    const n = ref(1)
    expect(make(n)).toBe(n)
  })

  test('makes its first value reactive in place', () => {
    const user = { address: {} }
    expect(ref(user).value).toBe(user)
    expect(isReactive(user.address)).toBe(true)
  })

  test('makes a value that is assigned later reactive', () => {
    const user = ref(null)
    const seen = record(() => user.value?.name)
    user.value = { name: 'Ada' }
    user.value.name = 'Bea'
    expect(seen).toEqual([undefined, 'Ada', 'Bea'])
  })

  test('can be extended', () => {
    const n = ref(1)
    n.initial = 1
    expect(n.initial).toBe(1)
  })

  test('has no effect, by which Pinia tells it from a computed', () => {
    expect(ref(1).effect).toBeUndefined()
  })

  test('unwraps although it is marked raw, as the getters of Pinia are', () => {
    expect(reactive({ total: markRaw(computed(() => 5)) }).total).toBe(5)
  })
})

describe('shallowRef', () => {
  test('leaves its values plain', () => {
    const box = shallowRef({})
    expect(isReactive(box.value)).toBe(false)
    box.value = {}
    expect(isReactive(box.value)).toBe(false)
  })

  test('triggers only when it is assigned', () => {
    const box = shallowRef({ n: 1 })
    const seen = record(() => box.value.n)
    box.value.n = 2
    box.value = { n: 3 }
    expect(seen).toEqual([1, 3])
  })
})

describe('triggerRef', () => {
  test.each([
    ['a shallow ref', () => shallowRef({})],
    ['a deep ref', () => ref({})],
    ['a ref of a primitive', () => ref(1)],
    ['the ref of a key', () => toRef(reactive({ n: 1 }), 'n')],
    ['a custom ref', () => customRef((track) => ({ get: track, set() {} }))],
  ])('runs the readers of %s', (_, make) => {
    const source = make()
    const seen = record(() => source.value)
    triggerRef(source)
    expect(seen).toHaveLength(2)
  })

  test('reaches through a computed that gives the same object', () => {
    const rows = shallowRef({ list: [] })
    const calls = recordCalls(computed(() => rows.value.list))
    rows.value.list.push(1)
    expect(calls).toHaveLength(0)
    triggerRef(rows)
    expect(calls).toEqual([[[1], [1]]])
  })

  test('stops at a computed that gives the same primitive', () => {
    const rows = shallowRef([])
    const count = computed(() => rows.value.length)
    const seen = record(() => count.value)
    triggerRef(rows)
    expect(seen).toEqual([0])
  })

  test('fires a watcher that has the ref among several sources', () => {
    const log = shallowRef([])
    const calls = recordCalls([ref('other'), log])
    log.value.push('line')
    triggerRef(log)
    expect(calls).toHaveLength(1)
  })

  test('leaves the value of a ref that nobody has read', () => {
    const n = ref(1)
    triggerRef(n)
    expect(n.value).toBe(1)
  })

  test('warns of what is no ref', () => {
    triggerRef({ value: 1 })
    expectWarnings(/triggerRef\(\).*no ref/)
  })
})

describe('triggerRef through another ref', () => {
  test.each([
    ['readonly', (source) => readonly(source)],
    ['shallowReadonly', (source) => shallowReadonly(source)],
    ['a view of a view', (source) => readonly(shallowReadonly(source))],
  ])('reaches the readers of the source of %s', (_, guard) => {
    const source = shallowRef({ n: 1 })
    const [direct, viewed] = [record(() => source.value.n), record(() => guard(source).value.n)]
    source.value.n = 2
    triggerRef(guard(source))
    expect(direct).toEqual([1, 2])
    expect(viewed).toEqual([1, 2])
  })

  test.each([
    ['an index of a reactive array', (item) => toRef(reactive([markRaw(item)]), 0)],
    ['an index of a shallow array', (item) => toRef(shallowReactive([item]), 0)],
    ['a key of a shallow object', (item) => toRef(shallowReactive({ item }), 'item')],
    ['a key of a readonly view', (item) => toRef(shallowReadonly(shallowReactive({ item })), 'item')],
    ["a key of Vue's state", (item) => toRef(Vue.observable({ item: markRaw(item) }), 'item')],
  ])('reaches the readers of the ref of %s', (_, make) => {
    const item = { n: 1 }
    const source = make(item)
    const seen = record(() => source.value.n)
    item.n = 2
    triggerRef(source)
    expect(seen).toEqual([1, 2])
  })
})
