import Vue from 'vue'
import {
  computed,
  del,
  isReactive,
  isReadonly,
  isRef,
  proxyRefs,
  reactive,
  readonly,
  ref,
  toRef,
  toRefs,
} from 'vue2-composition'
import { expectWarnings, record } from '../../support'

describe('toRef of a key', () => {
  test('is linked both ways', () => {
    const state = reactive({ n: 1 })
    const n = toRef(state, 'n')
    const seen = record(() => n.value)
    state.n = 2
    n.value = 3
    expect(seen).toEqual([1, 2, 3])
    expect(state.n).toBe(3)
  })

  test('adds a key that is missing, so that it can be tracked', () => {
    const state = reactive({})
    const page = toRef(state, 'page')
    expect(Object.keys(state)).toEqual(['page'])
    const seen = record(() => page.value)
    state.page = 2
    expect(seen).toEqual([undefined, 2])
  })

  test('adds no key to a readonly view', () => {
    const state = reactive({})
    toRef(readonly(state), 'page')
    expect(state).not.toHaveProperty('page')
  })

  test('gives its default for undefined only, and does not store it', () => {
    const state = reactive({ page: undefined })
    const page = toRef(state, 'page', 1)
    expect(page.value).toBe(1)
    expect(state.page).toBeUndefined()
    state.page = null
    expect(page.value).toBe(null)
  })

  test('brings back a key that was deleted', () => {
    const state = reactive({ page: 2 })
    const page = toRef(state, 'page', 1)
    const seen = record(() => page.value)
    del(state, 'page')
    page.value = 3
    expect(seen).toEqual([2, 1, 3])
  })

  test('returns the ref that a plain object holds there', () => {
    const n = ref(1)
    expect(toRef({ n }, 'n')).toBe(n)
  })
})

describe('toRef of one argument', () => {
  test('makes a getter into a readonly ref', () => {
    const n = ref(1)
    const next = toRef(() => n.value + 1)
    n.value = 5
    next.value = 0
    expect(next.value).toBe(6)
    expect(isRef(next)).toBe(true)
    expect(isReadonly(next)).toBe(true)
    expectWarnings(/readonly ref/)
  })

  test('returns a ref as it is', () => {
    const n = ref(1)
    expect(toRef(n)).toBe(n)
  })

  test.each(['text', { n: 1 }])('puts %p in a ref', (value) => {
    expect(toRef(value).value).toBe(value)
  })
})

describe('toRefs', () => {
  test('gives a live ref for each key', () => {
    const point = reactive({ x: 1, y: 2 })
    const { x, y } = toRefs(point)
    x.value = 3
    point.y = 4
    expect({ x: point.x, y: y.value }).toEqual({ x: 3, y: 4 })
  })

  test('gives an array of live refs for an array', () => {
    const list = reactive([1, 2])
    const [first] = toRefs(list)
    const seen = record(() => first.value)
    first.value = 5
    expect(seen).toEqual([1, 5])
    expect(list[0]).toBe(5)
  })

  test('takes a readonly view, and runs no computed early', () => {
    const getter = jest.fn(() => 'late')
    const { late } = toRefs(readonly(reactive({ late: computed(getter) })))
    expect(getter).not.toHaveBeenCalled()
    expect(late.value).toBe('late')
  })

  test('warns of a plain object', () => {
    expect(toRefs({ a: 1 }).a.value).toBe(1)
    expectWarnings(/toRefs\(\) was given a plain object/)
  })
})

describe('proxyRefs', () => {
  test('reads and writes through the refs at the top level', () => {
    const n = ref(1)
    proxyRefs({ n }).n++
    expect(n.value).toBe(2)
  })

  test('replaces a ref with another, and a plain value with any', () => {
    const source = { n: ref(1), plain: 1 }
    const other = ref(2)
    Object.assign(proxyRefs(source), { n: other, plain: 2 })
    expect(source.n).toBe(other)
    expect(source.plain).toBe(2)
  })

  test('converts nothing', () => {
    const source = { nested: { m: ref(2) } }
    expect(isRef(proxyRefs(source).nested.m)).toBe(true)
    expect(isReactive(source)).toBe(false)
  })

  test('returns reactive state as it is', () => {
    const state = reactive({})
    expect(proxyRefs(state)).toBe(state)
  })
})

test('a deep options watcher hears of the key of a toRef, and not of the others', () => {
  const [state, callback] = [reactive({ own: 0, other: 0 }), jest.fn()]
  const holder = { cell: toRef(state, 'own') }
  new Vue().$watch(() => holder, callback, { deep: true, sync: true })
  state.other++
  expect(callback).not.toHaveBeenCalled()
  state.own++
  expect(callback).toHaveBeenCalledTimes(1)
})
