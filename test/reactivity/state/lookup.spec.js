// We call and read nothing of a foreign value that the program did not.

import {
  computed,
  customRef,
  h,
  isProxy,
  isRaw,
  isReactive,
  isReadonly,
  isRef,
  isShallow,
  reactive,
  readonly,
  ref,
  shallowReactive,
  shallowRef,
  toRaw,
  toRef,
  unref,
  watch,
} from 'vue2-composition'
import { fail, record, recordCalls, render, textOf } from '../../support'

const foreignValues = {
  'a catch-all Proxy': () => new Proxy({}, { get: (_, key) => (typeof key === 'string' ? key : undefined) }),
  'a Proxy that answers with itself': () => {
    const chain = new Proxy({}, { get: (_, key) => (typeof key === 'string' ? chain : undefined) })
    return chain
  },
  'a Proxy that refuses unknown keys': () =>
    new Proxy({}, { get: (_, key) => (typeof key === 'string' ? fail(`no key ${key}`) : undefined) }),
  'a window of another origin': () => {
    // The HTML standard lets these few keys through.
    const allowed = ['then', Symbol.toStringTag, Symbol.hasInstance, Symbol.isConcatSpreadable]
    const guard = (_, key) => (allowed.includes(key) ? undefined : fail(`blocked ${String(key)}`))
    return new Proxy(
      {},
      { get: guard, has: guard, getOwnPropertyDescriptor: guard, defineProperty: guard, getPrototypeOf: () => null },
    )
  },
}

describe.each(Object.entries(foreignValues))('%s', (_, make) => {
  test.each([
    ['a computed', (value) => computed(() => value)],
    ['a shallow ref', (value) => Object.assign(shallowRef(), { value })],
    ['a shallow object', (value) => shallowReactive({ value })],
    ['a custom ref', (value) => customRef(() => ({ get: () => value }))],
    ['a shallow Map', (value, map = shallowReactive(new Map([['a', value]]))) => toRef(() => map.get('a'))],
    [
      'a shallow array',
      (value, list = shallowReactive({ list: shallowReactive([value]) })) => toRef(() => list.list[0]),
    ],
  ])('can be read from %s by an effect, a watcher and a render', (_, hold) => {
    const value = make()
    const holder = hold(value)
    const isSame = () => holder.value === value
    watch(
      () => holder.value,
      () => {},
    )
    expect(record(isSame)).toEqual([true])
    expect(textOf(render({ render: () => h('p', String(isSame())) }))).toBe('true')
  })

  test.each(Object.entries({ isReactive, isReadonly, isShallow, isProxy, isRef }))(
    'is denied by %s',
    (_, predicate) => {
      expect(predicate(make())).toBe(false)
    },
  )

  test('can be given to isRaw', () => {
    expect(() => isRaw(make())).not.toThrow()
  })

  test.each(Object.entries({ toRaw, unref, shallowRef: (value) => shallowRef(value).value }))(
    'passes through %s',
    (_, pass) => {
      const value = make()
      expect(pass(value) === value).toBe(true)
    },
  )
})

describe('an object with the raw mark of Vue 2.7 and 3', () => {
  const marked = (object) => Object.defineProperty(object, '__v_skip', { value: true })

  test.each([
    ['an object', () => marked({})],
    ['an array', () => marked([])],
    ['a Map', () => marked(new Map())],
    ['an instance of a marked class', () => Object.create(marked({}))],
  ])('is not converted: %s', (_, make) => {
    expect(isReactive(reactive({ value: make() }).value)).toBe(false)
  })

  test('gets no view', () => {
    const engine = marked({})
    expect(readonly({ engine }).engine).toBe(engine)
  })

  test('is not entered by a deep watcher', () => {
    const frames = ref(0)
    const calls = recordCalls(reactive({ engine: marked({ frames }) }))
    frames.value++
    expect(calls).toEqual([])
  })
})
