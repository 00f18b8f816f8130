import { deserialize, serialize } from 'node:v8'
import Vue from 'vue'
import {
  del,
  effectScope,
  getCurrentInstance,
  h,
  isReactive,
  markRaw,
  nextTick,
  reactive,
  ref,
  set,
  shallowReactive,
} from 'vue2-composition'
import { expectWarnings, inSetup, record, render, textOf } from '../../support'

describe('reactive', () => {
  test('converts in place', () => {
    const source = {}
    expect(reactive(source)).toBe(source)
  })

  test('converts deeply and at once, so that a part which was kept can be changed directly', () => {
    const [engine, wheels] = [{ power: 1 }, []]
    reactive({ car: { engine, wheels } })
    const seen = record(() => `${engine.power} ${wheels.join()}`)
    engine.power = 2
    wheels.push('front')
    expect(seen).toEqual(['1 ', '2 ', '2 front'])
  })

  test('converts a value that is assigned later', () => {
    const state = reactive({ user: null })
    state.user = { name: 'a' }
    expect(isReactive(state.user)).toBe(true)
  })

  test('converts a class instance, which keeps its getters and methods', () => {
    class Timer {
      seconds = 60
      get minutes() {
        return this.seconds / 60
      }
      add(seconds) {
        this.seconds += seconds
      }
    }
    const { timer } = reactive({ timer: new Timer() })
    const seen = record(() => timer.minutes)
    timer.add(60)
    expect(seen).toEqual([1, 2])
    expect(timer).toBeInstanceOf(Timer)
  })

  test.each([
    ['a Date', () => new Date()],
    ['a frozen object', () => Object.freeze({})],
    ['a sealed object', () => Object.seal({})],
    ['a Vue instance', () => new Vue()],
    ['a raw object', () => markRaw({})],
    ['an element', () => document.createElement('p')],
    ['a vnode', () => h('p')],
    ['an effect scope', () => effectScope()],
    ['the result of getCurrentInstance()', () => inSetup(getCurrentInstance)],
  ])('leaves %s alone', (_, make) => {
    expect(isReactive(reactive({ list: [make()] }).list[0])).toBe(false)
  })

  test('leaves alone what a frozen array holds', () => {
    expect(isReactive(reactive({ rows: Object.freeze([{}]) }).rows[0])).toBe(false)
  })

  test('gives state that spreads and serialises like plain data', () => {
    const state = reactive({ id: ref(7), tags: [{ name: 'a' }] })
    record(() => state.tags[0].name + state.id)
    expect(Reflect.ownKeys({ ...state })).toEqual(['id', 'tags'])
    expect(JSON.stringify(state)).toBe('{"id":7,"tags":[{"name":"a"}]}')
  })

  test('gives state that the structured clone algorithm takes', () => {
    const state = reactive({ id: ref(7), tags: [{ name: 'a' }] })
    record(() => state.tags[0].name + state.id)
    expect(JSON.stringify(deserialize(serialize(state)))).toBe('{"id":7,"tags":[{"name":"a"}]}')
  })

  test('accepts a Proxy that keeps no definitions', () => {
    const traps = {
      get: (_, key) => ({ n: 1 })[key],
      ownKeys: () => ['n'],
      getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
    }
    const proxy = reactive(new Proxy({}, traps))
    expect(proxy.n).toBe(1)
    expect(isReactive(proxy)).toBe(true)
  })
})

describe('a key', () => {
  test('triggers only its own readers, and only on a change', () => {
    const state = reactive({ a: NaN, b: 1 })
    const seen = record(() => state.a)
    state.a = NaN
    state.b = 2
    state.a = 3
    expect(seen).toEqual([NaN, 3])
  })

  test('is tracked through inheritance', () => {
    const state = reactive({ n: 1 })
    const seen = record(() => Object.create(state).n)
    state.n = 2
    expect(seen).toEqual([1, 2])
  })

  test('is tracked through a copy of its descriptor', () => {
    const state = reactive({ n: 1 })
    const copy = Object.defineProperty({}, 'n', Object.getOwnPropertyDescriptor(state, 'n'))
    const seen = record(() => copy.n)
    state.n = 2
    expect(seen).toEqual([1, 2])
  })

  test("keeps the user's getter and setter, and one write is one trigger", () => {
    const state = reactive({
      cents: 100,
      get euros() {
        return this.cents / 100
      },
      set euros(value) {
        this.cents = value * 100
      },
    })
    const seen = record(() => state.euros)
    state.euros = 3
    expect(seen).toEqual([1, 3])
  })

  test('is tracked when its accessors keep the value in a closure', () => {
    let kept = 1
    const accessors = { get: () => kept, set: (next) => (kept = next), enumerable: true, configurable: true }
    const state = reactive(Object.defineProperty({}, 'n', accessors))
    const seen = record(() => state.n)
    state.n = 1
    state.n = 2
    expect(seen).toEqual([1, 2])
  })

  test('that has only a getter is not read by the conversion, and ignores a write', () => {
    const get = jest.fn(() => 1)
    const state = reactive(Object.defineProperty({}, 'n', { get, enumerable: true, configurable: true }))
    expect(get).not.toHaveBeenCalled()
    Reflect.set(state, 'n', 2)
    expect(state.n).toBe(1)
  })

  test('that cannot be redefined still has its value converted', () => {
    const state = reactive(Object.defineProperty({}, 'fixed', { value: {}, enumerable: true }))
    expect(isReactive(state.fixed)).toBe(true)
  })
})

describe('a ref at a key', () => {
  test('is unwrapped and tracked', () => {
    const n = ref(1)
    const state = reactive({ nested: { n } })
    const seen = record(() => state.nested.n)
    n.value = 2
    expect(seen).toEqual([1, 2])
  })

  test('is written through', () => {
    const n = ref(1)
    reactive({ n }).n = 2
    expect(n.value).toBe(2)
  })

  test('is replaced by another ref', () => {
    const first = ref(1)
    const state = reactive({ n: first })
    const seen = record(() => state.n)
    state.n = ref(5)
    expect(seen).toEqual([1, 5])
    expect(first.value).toBe(1)
  })
})

describe('an object that Vue converted first', () => {
  test('unwraps its refs only once it has entered our state', () => {
    const n = ref(1)
    const old = Vue.observable({ n })
    expect(old.n).toBe(n)
    reactive(old).n++
    expect(old.n).toBe(2)
    expect(n.value).toBe(2)
  })

  test.each([
    ['Vue.set', (inner) => Vue.set(inner, 'a', 1), '{"list":[],"a":1}'],
    ['set', (inner) => set(inner, 'b', ref(2)), '{"list":[],"b":2}'],
    ['push', (inner) => inner.list.push({ c: ref(3) }), '{"list":[{"c":3}]}'],
    ['del', (inner) => del(inner, 'list'), '{}'],
  ])('tells a render from before the conversion of %s', async (_, write, expected) => {
    const old = Vue.observable({ inner: { list: [] } })
    const vm = render({ render: (h) => h('p', JSON.stringify(old.inner)) })
    write(reactive(old).inner)
    await nextTick()
    expect(textOf(vm)).toBe(expected)
  })

  test('tells our watchers of a write through the component that holds it', () => {
    const vm = new Vue({ data: { view: { zoom: 1 } } })
    const view = reactive(vm.view)
    const seen = record(() => view.zoom)
    vm.view.zoom = 2
    expect(seen).toEqual([1, 2])
  })

  test('converts what is assigned to it afterwards', () => {
    const old = reactive(Vue.observable({ inner: null }))
    old.inner = { n: ref(1) }
    expect(old.inner.n).toBe(1)
  })
})

describe('shallowReactive', () => {
  test('is in place, so that writes reach the original', () => {
    const source = { n: 1 }
    expect(shallowReactive(source)).toBe(source)
  })

  test('tracks the top level only', () => {
    const state = shallowReactive({ nested: {} })
    const seen = record(() => state.nested.id)
    state.nested = { id: 1 }
    state.nested.id = 2
    expect(seen).toEqual([undefined, 1])
  })

  test('neither unwraps a ref nor writes through it', () => {
    const n = ref(1)
    const state = shallowReactive({ n })
    expect(state.n).toBe(n)
    state.n = 2
    expect(n.value).toBe(1)
  })

  test('stays shallow inside deep state', () => {
    const { inner } = reactive({ inner: shallowReactive({ nested: {} }) })
    expect(isReactive(inner.nested)).toBe(false)
  })
})

test.each(Object.entries({ reactive, shallowReactive }))('%s() warns of a primitive', (name, make) => {
  expect(make(1)).toBe(1)
  expectWarnings(`${name}\\(\\) cannot make 1 reactive.*ref\\(\\)`)
})

test('a ref that is assigned to a key which held a plain value unwraps', () => {
  const state = reactive({ n: 1 })
  state.n = ref(5)
  expect(state.n).toBe(5)
})

test('a write goes through a ref that was assigned to a plain key', () => {
  const [state, n] = [reactive({ n: 1 }), ref(5)]
  state.n = n
  state.n = 6
  expect(n.value).toBe(6)
})
