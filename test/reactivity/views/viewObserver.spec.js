import Vue from 'vue'
import { del, nextTick, reactive, readonly, ref, set, shallowRef, triggerRef, watch } from 'vue2-composition'
import { expectWarnings, record, times } from '../../support'
import { countListedKeys } from '../../support/steps'

const symbol = Symbol('key')
const hidden = (object, key, value) => Object.defineProperty(object, key, { value, writable: true, configurable: true })

describe.each([
  ['a plain source', (source) => source],
  ['reactive state', reactive],
])('a view of %s shows', (_, prepare) => {
  describe.each([
    ['an object', () => ({})],
    ['an array', () => []],
    ['a Map', () => new Map()],
    ['a Set', () => new Set()],
  ])('on %s', (_, make) => {
    test('own keys, symbols and non-enumerable keys', () => {
      const view = readonly(prepare(hidden(Object.assign(make(), { total: 1, [symbol]: 2 }), 'secret', 3)))
      expect([view.total, view[symbol], view.secret]).toEqual([1, 2, 3])
      expect({ ...view }).toEqual({ total: 1, [symbol]: 2 })
    })

    test('such a key as readonly', () => {
      const source = prepare(Object.assign(make(), { [symbol]: { n: 1 } }))
      readonly(source)[symbol].n = 2
      expect(source[symbol].n).toBe(1)
      expectWarnings(/readonly view/)
    })
  })

  test("the methods and getters of an array's subclass", () => {
    class Path extends Array {
      get end() {
        return this.at(-1)
      }
      describe() {
        return this.join('/')
      }
    }
    const view = readonly(prepare(Path.of('a', 'b')))
    expect(view.describe()).toBe('a/b')
    expect(view.end).toBe('b')
    expect(view).toBeInstanceOf(Path)
  })

  test("the methods of a Map's subclass, and all the arguments of its get", () => {
    class Settings extends Map {
      get(key, fallback) {
        return super.get(key) ?? fallback
      }
      theme() {
        return this.get('theme', 'light')
      }
    }
    expect(readonly(prepare(new Settings())).theme()).toBe('light')
  })

  test('the holes of a sparse array', () => {
    const sparse = Object.assign([], { 2: 'c' })
    expect(Object.keys(readonly(prepare(sparse)))).toEqual(['2'])
  })

  test('the result of a regular expression', () => {
    const view = readonly(prepare({ match: /(?<letter>b)/.exec('ab') }))
    expect(view.match.index).toBe(1)
    expect(view.match.groups.letter).toBe('b')
  })
})

test.each([
  ['an object', () => ({}), symbol],
  ['an array', () => [], 'total'],
])('a view of %s gains a key that set adds later', (_, make, key) => {
  const source = reactive(make())
  const view = readonly(source)
  set(source, key, 1)
  expect(view[key]).toBe(1)
})

test.each([
  ['a Map', () => new Map([['a', { n: 1 }]]), (map) => map.set('b', 1)],
  ['a Set', () => new Set([{ n: 1 }]), (members) => members.add(1)],
])('a deep options watcher hears through a view of %s', async (_, make, add) => {
  const [source, callback] = [reactive(make()), jest.fn()]
  new Vue().$watch(() => readonly(source), callback, { deep: true })
  source.values().next().value.n++
  await nextTick()
  add(source)
  await nextTick()
  expect(callback).toHaveBeenCalledTimes(2)
})

describe('a view of a plain source in a shallow ref', () => {
  test.each([3, 300])('shows a key that was added to %i others before triggerRef', (size) => {
    const source = shallowRef(Object.fromEntries(times(size, (n) => [n, n])))
    const view = readonly(source)
    const seen = record(() => view.value.added)
    source.value.added = 'new'
    triggerRef(source)
    expect(seen).toEqual([undefined, 'new'])
  })

  describe('that no effect reads', () => {
    let source, view
    beforeEach(() => {
      source = shallowRef(Object.fromEntries(times(100, (n) => [`key${n}`, n])))
      view = readonly(source)
      void view.value
    })

    test('shows a new key', () => {
      source.value.late = 1
      expect(view.value.late).toBe(1)
    })

    test('loses a deleted key', () => {
      delete source.value.key0
      expect(view.value).not.toHaveProperty('key0')
    })

    test('keeps the order of the keys', () => {
      delete source.value.key0
      source.value.key0 = 0
      expect(Object.keys(view.value).at(-1)).toBe('key0')
    })

    test('shows a key that comes after many lookups between writes', () => {
      const total = ref(0)
      watch(total, () => {})
      times(50, (n) => (total.value += view.value[`key${n}`]))
      source.value.late = 1
      expect(view.value.late).toBe(1)
    })
  })

  test('shows a named key of an array after triggerRef', () => {
    const source = shallowRef([1])
    const view = readonly(source)
    void view.value
    source.value.total = 5
    triggerRef(source)
    expect(view.value.total).toBe(5)
  })
})

describe('linear work', () => {
  const SIZE = 400

  test('reads the items of readonly(shallowRef(array)) one by one', async () => {
    const view = readonly(shallowRef(times(SIZE, (n) => n)))
    expect(await countListedKeys(() => times(SIZE, (n) => view.value[n]))).toBeLessThan(SIZE * 20)
  })

  describe.each([
    ['our state', () => reactive({})],
    ["Vue's state", () => Vue.observable({})],
  ])('on %s that has a view', (_, make) => {
    test.each([
      ['set and del', set, del],
      ['Vue.set and Vue.delete', (...args) => Vue.set(...args), (...args) => Vue.delete(...args)],
    ])('is done by %s', async (_, add, remove) => {
      const source = make()
      const view = readonly(source)
      const listed = await countListedKeys(() => {
        times(SIZE, (n) => add(source, `key${n}`, n))
        times(SIZE - 1, (n) => remove(source, `key${n + 1}`))
      })
      expect({ ...view }).toStrictEqual({ key0: 0 })
      expect(listed).toBeLessThan(SIZE * 20)
    })
  })
})

test('a deep options watcher hears of a new key through the view of an object', () => {
  const [state, callback] = [reactive({}), jest.fn()]
  const view = readonly(state)
  new Vue().$watch(() => view, callback, { deep: true, sync: true })
  set(state, 'added', 1)
  expect(callback).toHaveBeenCalledTimes(1)
})
