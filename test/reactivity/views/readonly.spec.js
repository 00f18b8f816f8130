import Vue from 'vue'
import {
  computed,
  del,
  isReadonly,
  nextTick,
  reactive,
  readonly,
  ref,
  set,
  shallowReadonly,
  toRaw,
} from 'vue2-composition'
import { expectWarnings, record, recordCalls, render, textOf } from '../../support'

describe('identity', () => {
  test('an object has one view', () => {
    const source = reactive({ nested: {} })
    expect(readonly(source)).toBe(readonly(source))
    expect(readonly(source).nested).toBe(readonly(source.nested))
  })

  test('a view is its own view', () => {
    const view = readonly({})
    expect(readonly(view)).toBe(view)
    expect(shallowReadonly(view)).toBe(view)
  })

  test('what is read through a view is a view of the original', () => {
    const item = {}
    const [shown] = readonly(reactive([item]))
    expect(shown).not.toBe(item)
    expect(isReadonly(shown)).toBe(true)
    expect(toRaw(shown)).toBe(item)
  })

  test('the source stays writable', () => {
    const source = reactive({ n: 1 })
    readonly(source)
    source.n = 2
    expect(source.n).toBe(2)
    expect(isReadonly(source)).toBe(false)
  })

  test('a view keeps the class of its source', () => {
    class User {}
    expect(readonly(new User())).toBeInstanceOf(User)
    expect(Array.isArray(readonly([]))).toBe(true)
    expect(readonly(new Map())).toBeInstanceOf(Map)
  })

  test('a Date is given as it is', () => {
    const at = new Date()
    expect(readonly({ at }).at).toBe(at)
  })
})

describe('a view follows', () => {
  test('a nested write and a replaced object', () => {
    const source = reactive({ user: { name: 'a' } })
    const seen = record(() => readonly(source).user.name)
    source.user.name = 'b'
    source.user = { name: 'c' }
    expect(seen).toEqual(['a', 'b', 'c'])
  })

  test('a new key, in a template', async () => {
    const source = reactive({ user: {} })
    const vm = render({ setup: () => ({ view: readonly(source) }), template: '<p>{{ view.user.role }}</p>' })
    set(source.user, 'role', 'owner')
    await nextTick()
    expect(textOf(vm)).toBe('owner')
  })

  test.each(Object.entries({ readonly, shallowReadonly }))(
    'keys that come and go, by either kind of set (%s)',
    (_, guard) => {
      const source = reactive({ a: 1, z: 1 })
      const view = guard(source)
      set(source, 'b', 2)
      Vue.set(source, 'c', 3)
      del(source, 'a')
      Vue.delete(source, 'z')
      expect({ ...view }).toStrictEqual({ b: 2, c: 3 })
    },
  )

  test('an array that grows and shrinks', () => {
    const source = reactive([{ n: 1 }])
    const view = readonly(source)
    const seen = record(() => view.map((item) => item.n).join())
    source.push({ n: 2 })
    source.shift()
    expect(seen).toEqual(['1', '1,2', '2'])
  })

  test('an index of an array', () => {
    const source = reactive(['a'])
    const view = readonly(source)
    const seen = record(() => view[0])
    source.unshift('b')
    expect(seen).toEqual(['a', 'b'])
  })

  test('a Map', () => {
    const source = reactive(new Map())
    const view = readonly(source)
    const seen = record(() => `${view.size} ${view.get('a')}`)
    source.set('a', 'x')
    expect(seen).toEqual(['0 undefined', '1 x'])
  })

  test('a source that is not reactive', () => {
    const source = { n: 1 }
    const view = shallowReadonly(source)
    source.n = 2
    expect(view.n).toBe(2)
  })

  test('the source of the shallow view that it wraps', () => {
    const source = reactive({})
    const view = readonly(shallowReadonly(source))
    set(source, 'nested', {})
    expect(isReadonly(view.nested)).toBe(true)
  })
})

describe('refs', () => {
  test('at a key of a plain source are unwrapped, but not as items', () => {
    const view = readonly({ n: ref(1), list: [ref(2)] })
    expect(view.n).toBe(1)
    expect(view.list[0].value).toBe(2)
  })

  test('have a view that is a live ref', () => {
    const source = ref(1)
    const calls = recordCalls(readonly(source))
    source.value = 2
    expect(calls).toEqual([[2, 1]])
  })

  test.each(Object.entries({ readonly, shallowReadonly }))('cannot be written through %s()', (_, guard) => {
    const source = ref(1)
    const view = guard(source)
    view.value = 9
    expect(source.value).toBe(1)
    expect(view.value).toBe(1)
    expectWarnings(/readonly ref/)
  })

  test('have their value guarded too, unless the view is shallow', () => {
    const source = ref({})
    expect(isReadonly(readonly(source).value)).toBe(true)
    expect(shallowReadonly(source).value).toBe(source.value)
  })

  test('that are computeds still pass for computeds', () => {
    expect(readonly(computed(() => 1)).effect).toBeTruthy()
  })
})

describe('no write reaches the source', () => {
  const makeSource = () =>
    reactive({ n: 1, list: [2, 1], box: ref({ n: 1 }), map: new Map([['a', 1]]), set: new Set([1]) })

  test.each([
    ['assigning a key', (view) => (view.n = 2)],
    ['assigning a key behind a ref', (view) => (view.box.n = 2)],
    ['assigning an index', (view) => (view.list[0] = 9)],
    ['set', (view) => set(view, 'x', 1)],
    ['del', (view) => del(view, 'list')],
  ])('%s warns', (_, write) => {
    const source = makeSource()
    write(readonly(source))
    expect(source).toEqual(makeSource())
    expectWarnings(/readonly view/)
  })

  test.each([
    ['assigning the length', (view) => (view.list.length = 0)],
    ['assigning a new key', (view) => (view.extra = 1)],
  ])('%s cannot be seen', (_, write) => {
    const source = makeSource()
    write(readonly(source))
    expect(source).toEqual(makeSource())
  })

  const itself = Symbol('the view')
  test.each([
    ['list', 'push', 2],
    ['list', 'unshift', 2],
    ['list', 'pop', undefined],
    ['list', 'shift', undefined],
    ['list', 'splice', []],
    ['list', 'reverse', itself],
    ['list', 'sort', itself],
    ['map', 'set', itself],
    ['map', 'delete', false],
    ['map', 'clear', undefined],
    ['set', 'add', itself],
  ])('%s.%s() warns, and answers as if it had done nothing', (key, method, expected) => {
    const source = makeSource()
    const view = readonly(source)[key]
    const result = view[method](0, 1)
    expect(result === view ? itself : result).toEqual(expected)
    expect(source).toEqual(makeSource())
    expectWarnings(`${method}\\(\\).*readonly view`)
  })
})

describe('shallowReadonly', () => {
  test('refuses a write at the top level', () => {
    const source = { id: 1 }
    shallowReadonly(source).id = 2
    expect(source.id).toBe(1)
    expectWarnings(/"id".*readonly view/)
  })

  test('gives values as they are', () => {
    const source = { nested: {}, n: ref(1) }
    expect(shallowReadonly(source).nested).toBe(source.nested)
    expect(shallowReadonly(source).n).toBe(source.n)
  })
})

describe.each(['source', 'view'])('a search in the %s', (holderName) => {
  test.each(['original', 'view'])('finds an item by its %s', (formName) => {
    const item = {}
    const source = reactive({ list: [item], set: new Set([item]), map: new Map([[item, 'found']]) })
    const holder = holderName === 'view' ? readonly(source) : source
    const form = formName === 'view' ? readonly(item) : item
    expect(holder.list.includes(form)).toBe(true)
    expect(holder.list.indexOf(form)).toBe(0)
    expect(holder.list.lastIndexOf(form)).toBe(0)
    expect(holder.set.has(form)).toBe(true)
    expect(holder.map.get(form)).toBe('found')
  })
})

describe('a walk over the view of a collection gives views', () => {
  const item = {}

  test('by its iterators', () => {
    const [map, members] = [readonly(new Map([['a', item]])), readonly(new Set([item]))]
    expect(members.values().next()).toEqual({ value: item, done: false })
    expect([...members][0]).toBe(readonly(item))
    expect([...map][0][1]).toBe(readonly(item))
    expect([...map.keys()]).toEqual(['a'])
  })

  test('by forEach', () => {
    const [map, visit] = [readonly(new Map([['a', item]])), jest.fn()]
    map.forEach(visit)
    const [value, key, owner] = visit.mock.calls[0]
    expect(value).toBe(readonly(item))
    expect(key).toBe('a')
    expect(owner).toBe(map)
  })
})

test.each(Object.entries({ readonly, shallowReadonly }))('%s() warns of a primitive', (name, guard) => {
  expect(guard(1)).toBe(1)
  expectWarnings(`${name}\\(\\) cannot guard 1`)
})
