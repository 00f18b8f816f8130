import Vue from 'vue'
import { computed, del, isReactive, markRaw, reactive, readonly, ref, set } from 'vue2-composition'
import { expectWarnings, record, render } from '../../support'

describe('set', () => {
  test('returns the value', () => {
    expect(set(reactive({}), 'a', 'given')).toBe('given')
    expect(set(reactive([]), 0, 'given')).toBe('given')
  })

  test('adds a key that is tracked from then on', () => {
    const byId = ref({})
    const seen = record(() => byId.value.a?.n)
    set(byId.value, 'a', { n: 1 })
    byId.value.a.n = 2
    byId.value.a = { n: 3 }
    expect(seen).toEqual([undefined, 1, 2, 3])
  })

  test('of a key that exists is no change of shape', () => {
    const byId = ref({ a: 1 })
    const seen = record(() => Object.keys(byId.value))
    set(byId.value, 'a', 2)
    expect(seen).toHaveLength(1)
  })

  test('takes an index, also beyond the end', () => {
    const list = ref([1])
    const seen = record(() => list.value.join())
    set(list.value, 0, 'a')
    set(list.value, 2, 'c')
    expect(seen).toEqual(['1', 'a', 'a,,c'])
  })

  test('takes the length', () => {
    const list = ref([1, 2])
    const seen = record(() => list.value.join())
    set(list.value, 'length', 1)
    expect(seen).toEqual(['1,2', '1'])
  })

  test('writes through a ref at that key', () => {
    const n = ref(1)
    set(reactive({ n }), 'n', 2)
    expect(n.value).toBe(2)
  })

  test('unwraps a ref that it adds', () => {
    const [state, n] = [reactive({}), ref(1)]
    set(state, 'n', n)
    const seen = record(() => state.n)
    n.value = 2
    expect(seen).toEqual([1, 2])
  })

  test('repairs a key that was added by assignment', () => {
    const state = reactive({})
    state.late = 1
    set(state, 'late', 2)
    const seen = record(() => state.late)
    state.late = 3
    expect(seen).toEqual([2, 3])
  })

  test("calls the setter of an object's class", () => {
    class Price {
      cents = 0
      set euros(value) {
        this.cents = value * 100
      }
    }
    const price = reactive(new Price())
    set(price, 'euros', 2)
    expect({ ...price }).toEqual({ cents: 200 })
  })

  test('only assigns on a plain object', () => {
    const plain = {}
    set(plain, 'b', 2)
    expect(Object.getOwnPropertyDescriptors(plain)).toEqual({ b: expect.objectContaining({ value: 2 }) })
  })

  test('only assigns on a raw object', () => {
    const raw = markRaw({})
    set(raw, 'inner', {})
    expect(isReactive(raw.inner)).toBe(false)
  })

  test('assigns a key that an instance has', () => {
    const vm = new Vue({ data: { a: 1 } })
    set(vm, 'a', 2)
    expect(vm.a).toBe(2)
  })
})

describe('del', () => {
  test('tells the readers of the key', () => {
    const state = reactive({ a: 1 })
    const seen = record(() => state.a)
    del(state, 'a')
    expect(seen).toEqual([1, undefined])
  })

  test('tells the readers of both key and shape once', () => {
    const byId = ref({ a: 1 })
    const seen = record(() => JSON.stringify(byId.value))
    del(byId.value, 'a')
    expect(seen).toEqual(['{"a":1}', '{}'])
  })

  test('of a missing key tells nobody', () => {
    const byId = ref({})
    const seen = record(() => byId.value)
    del(byId.value, 'a')
    expect(seen).toHaveLength(1)
  })

  test('removes an item of an array', () => {
    const list = ref(['a', 'b'])
    const seen = record(() => list.value.join())
    del(list.value, 0)
    expect(seen).toEqual(['a,b', 'b'])
  })

  test('only deletes on a plain object', () => {
    const plain = { a: 1 }
    del(plain, 'a')
    expect(Reflect.ownKeys(plain)).toEqual([])
  })
})

describe.each([
  ['an instance', (vm) => vm],
  ['the root data of an instance', (vm) => vm.$data],
])('%s', (_, pick) => {
  test('gains no key', () => {
    const target = pick(new Vue({ data: { a: 1 } }))
    set(target, 'b', 1)
    expect('b' in target).toBe(false)
    expectWarnings(/set\(\).*root \$data/)
  })

  test('loses no key', () => {
    const target = pick(new Vue({ data: { a: 1 } }))
    del(target, 'a')
    expect(target.a).toBe(1)
    expectWarnings(/del\(\).*root \$data/)
  })
})

test.each(Object.entries({ set, del }))('%s() warns of a primitive', (name, change) => {
  change(null, 'a', 1)
  expectWarnings(`${name}\\(\\).*of null`)
})

test('Vue.set and Vue.delete work on our state', () => {
  const byId = ref({})
  const seen = record(() => JSON.stringify(byId.value))
  Vue.set(byId.value, 'a', { n: 1 })
  byId.value.a.n++
  Vue.delete(byId.value, 'a')
  expect(seen).toEqual(['{}', '{"a":{"n":1}}', '{"a":{"n":2}}', '{}'])
})

describe('a key named __proto__ changes no prototype', () => {
  const parsed = () => JSON.parse('{"__proto__":{"polluted":1}}')

  test.each([
    ['a plain object', () => ({})],
    ['a reactive object', () => reactive({})],
    ['a reactive array', () => reactive([])],
    ['an object that has that key', () => reactive(parsed())],
    ["an object of Vue's", () => Vue.observable({})],
  ])('when it is set on %s', (_, make) => {
    const target = make()
    set(target, '__proto__', { polluted: 1 })
    expect(target.polluted).toBeUndefined()
    expect({}.polluted).toBeUndefined()
  })

  test('in a readonly view', () => {
    expect(readonly(reactive(parsed())).polluted).toBeUndefined()
  })

  test('as a binding', () => {
    expect(render({ setup: parsed, render: (h) => h('p') }).polluted).toBeUndefined()
    expectWarnings(/binding "__proto__" is ignored/)
  })
})

describe('del calls nothing', () => {
  test.each([
    ['a computed', (getter) => reactive({ total: computed(getter) })],
    [
      'a computed in an object that Vue converted first',
      (getter) => reactive(Vue.observable({ total: computed(getter) })),
    ],
    ['a getter', (get) => reactive(Object.defineProperty({}, 'total', { get, enumerable: true, configurable: true }))],
  ])('when it removes %s', (_, make) => {
    const getter = jest.fn()
    const state = make(getter)
    del(state, 'total')
    expect(state).not.toHaveProperty('total')
    expect(getter).not.toHaveBeenCalled()
  })

  test('and still tells the readers of a getter', () => {
    const state = reactive(Object.defineProperty({}, 'total', { get: () => 1, enumerable: true, configurable: true }))
    const seen = record(() => state.total)
    del(state, 'total')
    expect(seen).toEqual([1, undefined])
  })
})

test.each([1.7e12, 2 ** 32 - 1, -1, 1.5])('%d is a plain key of an array, not an index', (key) => {
  const list = ref(['a'])
  const seen = record(() => list.value[key])
  set(list.value, key, 'x')
  expect(list.value).toHaveLength(1)
  del(list.value, key)
  expect(seen).toEqual([undefined, 'x', undefined])
})

test("del on Vue's own state tells our readers of the key", () => {
  const state = Vue.observable({ n: 1 })
  const seen = record(() => state.n)
  del(state, 'n')
  expect(seen).toEqual([1, undefined])
})
