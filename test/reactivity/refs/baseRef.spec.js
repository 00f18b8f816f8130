import { inspect } from 'node:util'
import { cloneDeep, isEqual } from 'lodash'
import Vue from 'vue'
import {
  computed,
  customRef,
  h,
  isReactive,
  nextTick,
  reactive,
  readonly,
  ref,
  set,
  shallowRef,
  toRef,
} from 'vue2-composition'
import { logs, record, recordCalls, render, textOf, tick } from '../../support'

describe('JSON.stringify', () => {
  test.each([
    ['a ref', () => ref(1)],
    ['an extended ref', () => Object.assign(ref(1), { initial: 0 })],
    ['a computed', () => computed(() => 1)],
    ['the ref of a key', () => toRef(reactive({ n: 1 }), 'n')],
  ])('gives only the value of %s', (_, make) => {
    const source = make()
    record(() => source.value)
    expect(JSON.stringify(source)).toBe('{"value":1}')
  })
})

describe("a watched ref in Vue's data", () => {
  function watchInData(box) {
    record(() => Object.values(box).map((source) => source.value))
    const vm = new Vue({ data: () => ({ box }) })
    const callback = jest.fn()
    vm.$watch('box', callback, { deep: true })
    return callback
  }

  test('is heard by a deep options watcher, although another holds itself', async () => {
    const [inner, ring] = [shallowRef({ n: 1 }), ref({})]
    set(ring.value, 'self', [ring])
    const callback = watchInData({ inner, ring })
    inner.value = { n: 2 }
    await nextTick()
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('is heard when it is a computed in an array', async () => {
    const side = ref(2)
    const callback = watchInData([computed(() => side.value ** 2)])
    side.value = 3
    await nextTick()
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('still serialises as its value', () => {
    const inner = shallowRef({ n: 1 })
    watchInData({ inner })
    expect(JSON.stringify(inner)).toBe('{"value":{"n":1}}')
  })

  test('keeps a shallow value from being converted', () => {
    const inner = shallowRef({ n: 1 })
    watchInData({ inner })
    inner.value = { n: 2 }
    expect(isReactive(inner.value)).toBe(false)
  })
})

const kindsOfRef = {
  'a ref': (value) => ref(value),
  'a shallow ref': (value) => shallowRef(value),
  'a computed': (value) => computed(() => value),
  'a writable computed': (value, source = ref(value)) =>
    computed({ get: () => source.value, set: (next) => (source.value = next) }),
  'a custom ref': (value) =>
    customRef((track, trigger) => ({ get: () => track() ?? value, set: (next) => trigger((value = next)) })),
  'the ref of a key': (value) => toRef(reactive({ value }), 'value'),
  'the ref of an index': (value) => toRef(reactive([value]), 0),
  'the ref of a getter': (value) => toRef(() => value),
  'a readonly ref': (value) => readonly(ref(value)),
}

describe.each(Object.entries(kindsOfRef))('%s that a component renders and watches', (_, make) => {
  function makeInUse(value = { n: 1 }) {
    const source = make(value)
    const [calls, vm] = [recordCalls(source), render({ name: 'Reader', render: () => h('p', source.value.n) })]
    return { source, calls, vm }
  }

  test('has a deep copy that can be read', () => {
    expect(cloneDeep(makeInUse().source).value).toEqual({ n: 1 })
  })

  test('has a deep copy whose writes do not reach it', async () => {
    const { source, calls, vm } = makeInUse()
    const copy = cloneDeep(source)
    copy.value.n = 2
    copy.value = { n: 3 }
    await tick()
    logs.length = 0 // A copy of a readonly ref may refuse.
    expect(source.value).toEqual({ n: 1 })
    expect(calls).toEqual([])
    expect(textOf(vm)).toBe('1')
  })

  test('has a deep copy that does not follow it', () => {
    const value = { n: 1 }
    const copy = cloneDeep(makeInUse(value).source)
    value.n = 2
    expect(copy.value).toEqual({ n: 1 })
  })

  test('has a deep copy that can be rendered', () => {
    const copy = cloneDeep(makeInUse().source)
    expect(textOf(render({ setup: () => ({ copy }), template: '<p>{{ copy.n }}</p>' }))).toBe('1')
  })

  test('is equal to an unused one with the same value, and to no other', () => {
    expect(isEqual(makeInUse().source, make({ n: 1 }))).toBe(true)
    expect(isEqual(makeInUse().source, make({ n: 2 }))).toBe(false)
  })

  test('shows a logger neither the graph nor the component', () => {
    expect(inspect(makeInUse().source, { depth: 20, getters: true })).not.toMatch(/Sub|Dep|Reader/)
  })

  test('can be frozen before its first render', () => {
    const source = Object.freeze(make({ n: 1 }))
    expect(textOf(render({ render: () => h('p', source.value.n) }))).toBe('1')
  })
})

test('a frozen computed still follows its source', () => {
  const n = ref(1)
  const double = Object.freeze(computed(() => n.value * 2))
  const seen = record(() => double.value)
  n.value = 2
  expect(seen).toEqual([2, 4])
})

test('a deep copy of a ref is a working ref', () => {
  const original = ref(1)
  record(() => original.value)
  const copy = cloneDeep(original)
  const seen = record(() => copy.value)
  original.value = 2
  copy.value = 3
  expect(seen).toEqual([1, 3])
})

test('a deep copy of state with an array, a Map and a Set is plain, and independent', () => {
  const state = reactive({ list: [{ n: 1 }], map: new Map([['a', { n: 1 }]]), tags: new Set(['a']) })
  const calls = recordCalls(state)
  const copy = cloneDeep(state)
  expect(isEqual(copy, state)).toBe(true)
  copy.list.push(2)
  copy.map.get('a').n++
  copy.tags.add('b')
  expect(calls).toEqual([])
})
