import Vue from 'vue'
import {
  computed,
  isProxy,
  isRaw,
  isReactive,
  isReadonly,
  isRef,
  isShallow,
  markRaw,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowReadonly,
  shallowRef,
  toRaw,
} from 'vue2-composition'
import { expectWarnings, record, recordCalls } from '../../support'

const predicates = { isReactive, isReadonly, isShallow, isProxy, isRaw, isRef }

test.each([
  ['reactive()', () => reactive({}), ['isReactive', 'isProxy']],
  ['a reactive Map', () => reactive(new Map()), ['isReactive', 'isProxy']],
  ['what Vue observed', () => Vue.observable({}), ['isReactive', 'isProxy']],
  ['shallowReactive()', () => shallowReactive({}), ['isReactive', 'isShallow', 'isProxy']],
  ['readonly() of state', () => readonly(reactive({})), ['isReactive', 'isReadonly', 'isProxy']],
  ['readonly() of a plain object', () => readonly({}), ['isReadonly', 'isProxy']],
  ['shallowReadonly()', () => shallowReadonly({}), ['isReadonly', 'isShallow', 'isProxy']],
  ['ref()', () => ref({}), ['isRef']],
  ['shallowRef()', () => shallowRef({}), ['isShallow', 'isRef']],
  ['computed()', () => computed(() => 1), ['isReadonly', 'isRef']],
  ['readonly() of a ref', () => readonly(ref(1)), ['isReadonly', 'isProxy', 'isRef']],
  ['markRaw()', () => markRaw({}), ['isRaw']],
  ['markRaw() of state', () => markRaw(reactive({})), ['isRaw']],
  ['a plain object', () => ({}), []],
  ['null', () => null, []],
  ['a number', () => 1, []],
])('the predicates recognise %s', (_, make, expected) => {
  const value = make()
  expect(Object.keys(predicates).filter((name) => predicates[name](value))).toEqual(expected)
})

describe('toRaw', () => {
  test('returns state itself, so that a write to the result triggers', () => {
    const state = reactive({ n: 1 })
    const seen = record(() => state.n)
    expect(toRaw(state)).toBe(state)
    toRaw(state).n = 2
    expect(seen).toEqual([1, 2])
  })

  test('returns the source of a view of a view', () => {
    const source = {}
    expect(toRaw(readonly(shallowReadonly(source)))).toBe(source)
  })
})

describe('markRaw', () => {
  test('returns its argument, with no new visible key', () => {
    const chart = { zoom: 1 }
    expect(markRaw(chart)).toBe(chart)
    expect(Object.keys(chart)).toEqual(['zoom'])
  })

  test.each([
    ['reactive()', (chart) => reactive({ chart })],
    ["Vue's data", (chart) => new Vue({ data: { chart } })],
  ])('hides an object and what it holds from %s', (_, hold) => {
    const chart = markRaw({ axis: {} })
    hold(chart)
    expect(Object.getOwnPropertyDescriptor(chart, 'axis')).toHaveProperty('value')
    expect(isReactive(chart.axis)).toBe(false)
  })

  test('hides an object from a deep watcher', () => {
    const zoom = ref(1)
    const calls = recordCalls(reactive({ chart: markRaw({ zoom }) }))
    zoom.value++
    expect(calls).toEqual([])
  })

  test('keeps an object from getting a readonly view', () => {
    const chart = markRaw({})
    expect(readonly({ chart }).chart).toBe(chart)
  })

  test('takes a frozen object', () => {
    const frozen = Object.freeze({})
    expect(markRaw(frozen)).toBe(frozen)
  })

  test('warns of a primitive', () => {
    expect(markRaw(1)).toBe(1)
    expectWarnings(/markRaw\(\) was given 1/)
  })
})
