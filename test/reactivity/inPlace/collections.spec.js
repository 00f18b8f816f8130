import Vue from 'vue'
import {
  computed,
  isReactive,
  nextTick,
  reactive,
  ref,
  set,
  shallowReactive,
  watch,
  watchEffect,
  watchSyncEffect,
} from 'vue2-composition'
import { record, render, textOf, tick, times } from '../../support'
import { measureKeptBytes } from '../../support/steps'

const mapOf = (entries) => new Map(Object.entries(entries))

test.each([Map, Set, WeakMap, WeakSet])('a reactive %p keeps its identity, constructor and keys', (Collection) => {
  const source = new Collection()
  expect(reactive(source)).toBe(source)
  expect(source).toBeInstanceOf(Collection)
  expect(source.constructor).toBe(Collection)
  expect(Object.keys(source)).toEqual([])
})

describe('a Map', () => {
  function writeInTurn(map) {
    map.set('b', 1).set('a', 1).set('a', 1).set('a', 2).delete('a')
    map.set('a', 3).clear()
  }

  test('tells a reader of one key of that key only', () => {
    const map = reactive(new Map())
    const seen = record(() => map.get('a'))
    writeInTurn(map)
    expect(seen).toEqual([undefined, 1, 2, undefined, 3, undefined])
  })

  test('tells a reader of its keys of no change of value', () => {
    const map = reactive(new Map())
    const seen = record(() => [...map.keys()].join())
    writeInTurn(map)
    expect(seen).toEqual(['', 'b', 'b,a', 'b', 'b,a', ''])
  })

  test('tracks its size', () => {
    const map = reactive(new Map())
    const seen = record(() => map.size)
    map.set('a', undefined).set('a', undefined).delete('a')
    expect(seen).toEqual([0, 1, 0])
  })

  test.each([
    ['values', (map) => [...map.values()]],
    ['entries', (map) => [...map.entries()].map(([, value]) => value)],
    ['its iterator', (map) => [...map].map(([, value]) => value)],
    [
      'forEach',
      (map) => {
        const values = []
        map.forEach((value) => values.push(value))
        return values
      },
    ],
  ])('tracks a walk by %s', (_, list) => {
    const map = reactive(mapOf({ a: 1 }))
    const seen = record(() => list(map).join())
    map.set('a', 2).set('b', 3).clear()
    expect(seen).toEqual(['1', '2', '2,3', ''])
  })

  test('tells nobody of a delete or clear that removes nothing', () => {
    const map = reactive(new Map())
    const seen = record(() => map.size)
    expect(map.delete('a')).toBe(false)
    map.clear()
    expect(seen).toEqual([0])
  })

  test.each([
    ['get', (map) => map.get('a')],
    ['values', (map) => [...map.values()][0]],
  ])('passes on a new key of a value that was read by %s', (_, read) => {
    const map = reactive(mapOf({ a: {} }))
    const seen = record(() => read(map).mark)
    set(map.get('a'), 'mark', 'x')
    expect(seen).toEqual([undefined, 'x'])
  })

  test('tracks and converts through getOrInsert, where the engine has it', () => {
    class ModernMap extends Map {
      getOrInsert(key, value) {
        if (!this.has(key)) this.set(key, value)
        return this.get(key)
      }
      getOrInsertComputed(key, make) {
        if (!this.has(key)) this.set(key, make(key))
        return this.get(key)
      }
    }
    const map = reactive(new ModernMap())
    const seen = record(() => map.size)
    expect(isReactive(map.getOrInsert('a', {}))).toBe(true)
    expect(map.getOrInsertComputed('b', (key) => key + key)).toBe('bb')
    expect(map.getOrInsert('b', 'unused')).toBe('bb')
    expect(seen).toEqual([0, 1, 2])
  })
})

test('a Set in a ref renders again', async () => {
  const tags = ref(new Set(['old']))
  const vm = render({
    setup: () => ({ tags }),
    template: '<p><i v-for="tag in tags">{{ tag }}</i> {{ tags.size }}</p>',
  })
  tags.value.add('new')
  await nextTick()
  expect(textOf(vm)).toBe('oldnew 2')
  tags.value.delete('old')
  await nextTick()
  expect(textOf(vm)).toBe('new 1')
})

test.each([
  [Set, 'add'],
  [WeakSet, 'add'],
  [WeakMap, 'set'],
])('%p tracks whether it has an object', (Collection, write) => {
  const [{ collection }, key] = [reactive({ collection: new Collection() }), {}]
  const seen = record(() => (collection.has(key) ? 'in' : 'out'))
  collection[write]({}, 1)
  collection[write](key, 1)
  collection[write](key, 1)
  collection.delete(key)
  expect(seen).toEqual(['out', 'in', 'out'])
})

describe('values', () => {
  test.each([
    ['plain objects', () => ({})],
    ['arrays', () => []],
    ['collections', () => new Set()],
  ])('that are %s become reactive, at first and later', (_, make) => {
    const map = reactive(mapOf({ first: make() })).set('later', make())
    expect(isReactive(map.get('first'))).toBe(true)
    expect(isReactive(map.get('later'))).toBe(true)
  })

  test('of a Set become reactive', () => {
    const member = {}
    reactive(new Set()).add(member)
    expect(isReactive(member)).toBe(true)
  })

  test('unwrap their refs', () => {
    expect(reactive(mapOf({ a: { n: ref(1) } })).get('a').n).toBe(1)
  })

  test('that are class instances are left alone', () => {
    class Socket {}
    expect(isReactive(reactive(mapOf({ a: new Socket() })).get('a'))).toBe(false)
  })

  test('of a shallow collection are left alone', () => {
    expect(isReactive(shallowReactive(mapOf({ a: {} })).get('a'))).toBe(false)
  })
})

describe('a cache', () => {
  test('that a render fills does not make it run again, though other writes do', async () => {
    const cache = reactive(new Map())
    const view = jest.fn((h) => {
      cache.get('a')
      cache.set('a', {})
      return h('p', cache.size)
    })
    const vm = render({ render: view })
    await tick()
    expect(view).toHaveBeenCalledTimes(1)
    cache.set('b', 1)
    await tick()
    expect(view).toHaveBeenCalledTimes(2)
    expect(textOf(vm)).toBe('2')
  })

  test('that a computed fills does not make it run again', () => {
    const cache = reactive(new Map())
    const getter = jest.fn(() => cache.get('a') ?? cache.set('a', 'made').get('a'))
    const cached = computed(getter)
    const seen = record(() => cached.value)
    expect(cached.value).toBe('made')
    expect(seen).toEqual(['made'])
    expect(getter).toHaveBeenCalledTimes(1)
  })
})

describe('watching a collection', () => {
  test.each([
    ['a deep watcher', 2, (tags, callback) => watch(tags, callback, { deep: true })],
    ['a deep options watcher', 2, (tags, callback) => new Vue().$watch(() => tags.value, callback, { deep: true })],
    ['a watcher that is not deep', 0, (tags, callback) => watch(tags, callback)],
  ])('%s hears %i of an edited value and a new entry', async (_, count, start) => {
    const [tags, callback] = [ref(mapOf({ a: { n: 1 } })), jest.fn()]
    start(tags, callback)
    tags.value.get('a').n++
    await nextTick()
    tags.value.set('b', 1)
    await nextTick()
    expect(callback).toHaveBeenCalledTimes(count)
  })
})

test.each([
  ['data()', (map) => new Vue({ data: { map } })],
  ['Vue.observable', (map) => Vue.observable({ map })],
])('a collection that only %s holds stays inert', (_, hold) => {
  expect(isReactive(hold(new Map()).map)).toBe(false)
})

test.each(['delete', 'clear'])(
  'an effect keeps a key that a sync watcher removes by %s during its run',
  async (method) => {
    const [map, step] = [reactive(mapOf({ a: 1 })), ref(0)]
    watch(step, () => map[method]('a'), { flush: 'sync', once: true })
    let last
    watchEffect(() => {
      last = map.get('a')
      step.value = 1
    })
    await tick()
    map.set('a', 2)
    await tick()
    expect(last).toBe(2)
  },
)

describe('a subclass', () => {
  class Counts extends Map {
    get(key, first = 0) {
      if (!this.has(key)) this.set(key, first)
      return super.get(key)
    }
  }

  test('may write in its get, which gets all its arguments', () => {
    const counts = reactive(new Counts())
    const sizes = record(() => counts.size)
    expect(counts.get('a', 5)).toBe(5)
    expect(sizes).toEqual([0, 1])
  })

  test.each([
    ['set', ['a', 1, 'ttl']],
    ['delete', ['a', 'why']],
    ['has', ['a', 'how']],
    ['clear', ['why']],
  ])('has only its %s called, with all the arguments', (method, args) => {
    const calls = []
    class Spied extends Map {}
    for (const name of ['get', 'has', 'set', 'delete', 'clear', 'forEach']) {
      Spied.prototype[name] = function (...given) {
        calls.push([name, ...given])
        return Map.prototype[name].apply(this, given)
      }
    }
    const map = reactive(new Spied())
    record(() => map[method](...args))
    expect(calls).toEqual([[method, ...args]])
  })

  test('that changes its keys is still followed', () => {
    class Caseless extends Map {
      get(key) {
        return super.get(key.toLowerCase())
      }
      set(key, value) {
        return super.set(key.toLowerCase(), value)
      }
    }
    const map = reactive(new Caseless())
    const seen = record(() => map.get('Key'))
    map.set('Key', 1).set('Key', 2)
    expect(seen).toEqual([undefined, 1, 2])
  })

  test('keeps the result of its clear', () => {
    class Counting extends Set {
      clear() {
        super.clear()
        return 'cleared'
      }
    }
    expect(reactive(new Counting([1])).clear()).toBe('cleared')
  })
})

test.each([
  ['Set', (values) => new Set(values)],
  ['Map', (values) => new Map(values.entries())],
])('taking the first value of a %s does not visit the others', (_, make) => {
  const values = times(50, () => ({}))
  const collection = reactive(make(values))
  const seen = record(() => collection.values().next().value)
  // Whoever had visited the last value would hear of its new key.
  set(values.at(-1), 'mark', 1)
  expect(seen).toHaveLength(1)
})

describe('a key that was only looked up is forgotten', () => {
  const LOOKUPS = 20_000

  test.each([
    ['as an effect moves on', (members, id) => watchSyncEffect(() => members.has(`row ${id.value}`))],
    [
      'as a computed that nobody watches moves on',
      (members, id, has = computed(() => members.has(`row ${id.value}`))) =>
        watch(id, () => has.value, { flush: 'sync' }),
    ],
    [
      'when its effect stops',
      (members, id) => watch(id, (now) => watchSyncEffect(() => members.has(`row ${now}`))(), { flush: 'sync' }),
    ],
  ])('%s', async (_, start) => {
    const [members, id] = [reactive(new Set()), ref(0)]
    const kept = await measureKeptBytes(() => {
      const stop = start(members, id)
      while (id.value < LOOKUPS) id.value++
      stop()
    })
    expect(kept / LOOKUPS).toBeLessThan(30)
    expect(members.size).toBe(0)
  })

  test('but a computed that nobody watches still sees it arrive', () => {
    const members = reactive(new Set())
    const hasA = computed(() => members.has('a'))
    expect(hasA.value).toBe(false)
    watchSyncEffect(() => members.has('a'))()
    members.add('a')
    expect(hasA.value).toBe(true)
  })

  test('but a computed that is watched later still sees it arrive', () => {
    const members = reactive(new Set())
    const hasA = computed(() => members.has('a'))
    watchSyncEffect(() => hasA.value)()
    times(1000, (n) => watchSyncEffect(() => members.has(n))())
    const seen = record(() => hasA.value)
    members.add('a')
    expect(seen).toEqual([false, true])
  })
})

test('NaN is a key like any other', () => {
  const map = reactive(new Map())
  const seen = record(() => map.get(NaN))
  map.set(NaN, 1)
  expect(seen).toEqual([undefined, 1])
})
