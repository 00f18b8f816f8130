import { countWarnings, describeState, inDevelopment } from './support'

describeState('a reactive collection', ({ isReactive, reactive, record, shallowReactive, toRaw, watch }) => {
  test.each([Map, WeakMap])('tracks a key of a %p', (Class) => {
    const [map, key] = [reactive(new Class()), {}]
    const seen = record(() => map.get(key))
    map.set(key, 1).set(key, 1).set({}, 5).set(key, 2)
    map.delete(key)
    map.delete(key)
    expect(seen).toEqual([undefined, 1, 2, undefined])
  })

  test.each([Set, WeakSet])('tracks an item of a %p', (Class) => {
    const [set, item] = [reactive(new Class()), {}]
    const seen = record(() => set.has(item))
    set.add(item).add(item).add({})
    set.delete(item)
    expect(seen).toEqual([false, true, false])
  })

  test('tracks NaN as a key', () => {
    const map = reactive(new Map())
    const seen = record(() => map.get(NaN))
    map.set(NaN, 1)
    expect(seen).toEqual([undefined, 1])
  })

  test('tracks its size', () => {
    const set = reactive(new Set([1]))
    const seen = record(() => set.size)
    set.add(2)
    set.clear()
    set.clear()
    expect(seen).toEqual([1, 2, 0])
  })

  test('tells the reader of a key that it was cleared', () => {
    const map = reactive(new Map([['a', 1]]))
    const seen = record(() => map.get('a'))
    map.clear()
    expect(seen).toEqual([1, undefined])
  })

  test('spares the reader of its keys a change of value', () => {
    const map = reactive(new Map([['a', 1]]))
    const seen = record(() => [...map.keys()].join())
    map.set('a', 2).set('b', 1)
    expect(seen).toEqual(['a', 'a,b'])
  })

  test.each([
    ['get', (map) => map.get('a')],
    ['values', (map) => [...map.values()][0]],
    ['entries', (map) => [...map.entries()][0][1]],
    ['a spread', (map) => [...map][0][1]],
    ['forEach', (map, found = []) => (map.forEach((value) => found.push(value)), found[0])],
  ])('gives Proxies through %s, and tracks it', (_, read) => {
    const map = reactive(new Map([['a', { id: 1 }]]))
    const seen = record(() => read(map))
    map.set('a', { id: 2 })
    expect(seen.map((row) => isReactive(row) && row.id)).toEqual([1, 2])
  })

  test('gives the items of a Set as Proxies', () => {
    expect(isReactive([...reactive(new Set([{}]))][0])).toBe(true)
  })

  test('keeps no Proxy in its original', () => {
    const [map, key, value] = [reactive(new Map()), {}, {}]
    map.set(reactive(key), reactive(value))
    expect(toRaw(map).get(key)).toBe(value)
  })

  test('finds an object by its Proxy', () => {
    const item = {}
    const set = reactive(new Set([item]))
    set.add(reactive(item))
    expect(set.size).toBe(1)
    expect(set.has(reactive(item))).toBe(true)
    expect(set.delete(reactive(item))).toBe(true)
  })

  test('warns when it holds both an object and its Proxy', () => {
    const key = {}
    const map = reactive(new Map([key, reactive(key)].map((held) => [held, 1])))
    map.set(reactive(key), 2)
    expect(countWarnings()).toBe(inDevelopment(1))
  })

  test('keeps its class, with the methods of a subclass', () => {
    class Tally extends Map {
      bump(key) {
        this.set(key, (this.get(key) ?? 0) + 1)
      }
    }
    const tally = reactive(new Tally())
    const seen = record(() => tally.get('a'))
    tally.bump('a')
    expect(tally).toBeInstanceOf(Tally)
    expect(seen).toEqual([undefined, 1])
  })

  test('is watched deeply', () => {
    const [map, callback] = [reactive(new Map([['a', { n: 1 }]])), jest.fn()]
    watch(map, callback, { flush: 'sync' })
    map.get('a').n++
    map.delete('a')
    expect(callback).toHaveBeenCalledTimes(2)
  })

  test('gives its values as they are when it is shallow', () => {
    const value = {}
    expect(shallowReactive(new Map([['a', value]])).get('a')).toBe(value)
  })

  test('shares its readers between its deep and its shallow Proxy', () => {
    const original = new Set()
    const seen = record(() => reactive(original).size)
    shallowReactive(original).add(1)
    expect(seen).toEqual([0, 1])
  })
})
