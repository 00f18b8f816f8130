import Vue from 'vue'
import {
  computed,
  configure,
  del,
  isProxy,
  isRaw,
  isReactive,
  isReadonly,
  isRef,
  markRaw,
  nextTick,
  reactive,
  readonly,
  ref,
  set,
  shallowReactive,
  shallowReadonly,
  toRaw,
  watch,
  watchSyncEffect,
} from 'vue2-composition'
import { expectLogs, render, tick } from '../support'

function record(getter) {
  const seen = []
  watchSyncEffect(() => seen.push(getter()))
  return seen
}

describe('reactive', () => {
  test('converts in place, and leaves foreign things alone', () => {
    const others = [new Date(), Object.freeze({}), Object.seal({}), new Vue(), markRaw({}), document.createElement('p')]
    const source = { nested: {}, others }
    expect(reactive(source)).toBe(source)
    expect([isReactive(source.nested), toRaw(source) === source, isRaw(others[4])]).toEqual([true, true, true])
    expect(others.filter(isReactive)).toEqual([])
  })

  test('its accessors survive inheritance and copying', () => {
    const state = reactive({ n: 1 })
    const copy = Object.defineProperty({}, 'n', Object.getOwnPropertyDescriptor(state, 'n'))
    const seen = record(() => Object.create(state).n + copy.n)
    state.n = 2
    expect(seen).toEqual([2, 4])
  })

  test("keeps the user's getters and setters, and one write is one trigger", () => {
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

  test('a ref at a key is written through, or replaced by another ref', () => {
    const [first, second] = [ref(1), ref(5)]
    const state = reactive({ n: first })
    const seen = record(() => state.n)
    state.n = 2
    state.n = second
    expect([seen, first.value]).toEqual([[1, 2, 5], 2])
  })

  test("an object of Vue's gains ref unwrapping, and both kinds of set", async () => {
    const legacy = Vue.observable({ n: ref(1), inner: { list: [] } })
    const vm = render({ render: (h) => h('p', JSON.stringify(legacy.inner)) })
    expect(isRef(legacy.n)).toBe(true)
    reactive(legacy)
    Vue.set(legacy.inner, 'a', 1)
    set(legacy.inner, 'b', ref(2))
    legacy.inner.list.push({ c: ref(3) })
    await nextTick()
    expect([legacy.n, vm.$el.textContent]).toEqual([1, '{"list":[{"c":3}],"a":1,"b":2}'])
  })

  test('shallowReactive is in place, and touches no value', () => {
    const source = { n: ref(1), nested: {} }
    const seen = record(() => shallowReactive(source).nested.id)
    source.nested = { id: 1 }
    source.nested.id = 2
    expect([seen, isRef(source.n)]).toEqual([[undefined, 1], true])
  })

  test('accepts a Proxy that keeps no definitions', () => {
    const inner = { n: 1 }
    const proxy = new Proxy(
      {},
      {
        get: (_, key) => inner[key],
        ownKeys: () => ['n'],
        getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
      },
    )
    expect([reactive(proxy).n, isReactive(proxy)]).toEqual([1, true])
  })

  test('warns of a primitive', () => {
    expect(reactive(1)).toBe(1)
    expectLogs(/reactive\(\) cannot make 1 reactive.*ref\(\)/)
  })
})

describe('arrays', () => {
  test('a root array is followed through its reading methods', () => {
    const list = reactive([3])
    const seen = [record(() => list.join()), record(() => [...list].length), record(() => list.includes(1))]
    list.push(1)
    expect(seen).toEqual([
      ['3', '3,1'],
      [1, 2],
      [false, true],
    ])
  })

  test('JSON.stringify follows a root array and its view, and heeds a toJSON of their own', () => {
    const list = reactive([])
    const seen = [list, readonly(list)].map((array) => record(() => JSON.stringify(array)))
    list.push(1)
    expect(seen).toEqual([
      ['[]', '[1]'],
      ['[]', '[1]'],
    ])
    expect(list.toJSON).toBeUndefined()

    class Named extends Array {
      toJSON() {
        return 'inherited'
      }
    }
    list.toJSON = () => 'own'
    expect(JSON.stringify([list, reactive(new Named())])).toBe('["own","inherited"]')
  })

  test('a change of shape in an item, or in a nested array, is seen', () => {
    const grid = ref([[{}]])
    const seen = record(() => `${grid.value[0].length} ${grid.value[0][0].mark}`)
    set(grid.value[0][0], 'mark', 'x')
    grid.value[0].push({})
    expect(seen).toEqual(['1 undefined', '1 x', '2 x'])
  })

  test('a subclass keeps its methods', () => {
    class Stack extends Array {
      top() {
        return this.at(-1)
      }
    }
    const stack = reactive(new Stack())
    const seen = record(() => stack.top())
    stack.push(7)
    expect(seen).toEqual([undefined, 7])
  })

  test('an options computed that sorts in place goes on hearing of changes', () => {
    const list = ref([2, 1])
    const vm = new Vue({ computed: { sorted: () => list.value.sort().join() } })
    expect(vm.sorted).toBe('1,2')
    list.value.push(0)
    expect(vm.sorted).toBe('0,1,2')
  })
})

describe('set and del', () => {
  test('take indexes and length, and return the value', () => {
    const list = ref([1])
    const seen = record(() => list.value.join())
    expect(set(list.value, 2, 'c')).toBe('c')
    del(list.value, 0)
    set(list.value, 'length', 0)
    expect(seen).toEqual(['1', '1,,c', ',c', ''])
  })

  test('set repairs a key that was added by assignment', () => {
    const state = reactive({})
    state.late = 1
    set(state, 'late', 2)
    const seen = record(() => state.late)
    state.late = 3
    expect(seen).toEqual([2, 3])
  })

  test('only assign and delete on a plain object', () => {
    const plain = { a: 1 }
    set(plain, 'b', 2)
    del(plain, 'a')
    expect(Object.getOwnPropertyDescriptors(plain)).toEqual({ b: expect.objectContaining({ value: 2 }) })
  })

  test('refuse an instance, its root data and a primitive', () => {
    const vm = new Vue({ data: { a: 1 } })
    set(vm, 'b', 1)
    del(vm.$data, 'a')
    set(null, 'a', 1)
    expect(['b' in vm, vm.a]).toEqual([false, 1])
    expectLogs(/set\(\).*root \$data/, /del\(\).*root \$data/, /set\(\).*of null/)
  })

  test('__proto__ pollutes nothing', () => {
    const parsed = () => JSON.parse('{"__proto__":{"polluted":1}}')
    const targets = [{}, reactive({}), reactive([]), reactive(parsed()), Vue.observable({})]
    for (const target of targets) set(target, '__proto__', { polluted: 1 })
    targets.push(readonly(reactive(parsed())), render({ setup: parsed, render: (h) => h('p') }))
    expectLogs(/binding "__proto__" is ignored/)
    expect([...targets, {}].filter((target) => target.polluted)).toEqual([])
  })
})

describe('collections', () => {
  test('a reader of one key hears of that key only', () => {
    const map = reactive(new Map())
    const [value, keys] = [record(() => map.get('a')), record(() => [...map.keys()].join())]
    map.set('b', 1).set('a', 1).set('a', 1).set('a', 2).delete('a')
    map.set('a', 3).clear()
    expect(value).toEqual([undefined, 1, 2, undefined, 3, undefined])
    expect(keys).toEqual(['', 'b', 'b,a', 'b', 'b,a', ''])
  })

  test('convert plain values, but not class instances', () => {
    const map = reactive(
      new Map([
        ['plain', { n: ref(1) }],
        ['foreign', new (class Socket {})()],
      ]),
    )
    expect([map.get('plain').n, isReactive(map.get('foreign')), map.constructor, Object.keys(map)]).toEqual([
      1,
      false,
      Map,
      [],
    ])
  })

  test('a render that fills a cache runs once', async () => {
    const cache = reactive(new Map())
    const view = jest.fn((h) => (cache.get('a'), cache.set('a', {}), h('p', String(cache.size))))
    const vm = render({ render: view })
    await tick()
    expect(view).toHaveBeenCalledTimes(1)
    cache.set('b', 1)
    await tick()
    expect([view.mock.calls.length, vm.$el.textContent]).toEqual([2, '2'])
  })

  test('deep watchers of both kinds see inside, and shallow ones do not', async () => {
    const tags = ref(new Map([['a', { n: 1 }]]))
    const [deep, options, shallow] = [jest.fn(), jest.fn(), jest.fn()]
    watch(tags, deep, { deep: true })
    watch(tags, shallow)
    new Vue().$watch(() => tags.value, options, { deep: true })
    tags.value.get('a').n++
    await nextTick()
    tags.value.set('b', 1)
    await nextTick()
    expect([deep, options, shallow].map((spy) => spy.mock.calls.length)).toEqual([2, 2, 0])
  })

  test('one that only data() holds stays inert', () => {
    expect(isReactive(new Vue({ data: { map: new Map() } }).map)).toBe(false)
  })
})

describe('readonly', () => {
  test('gives one view per object, and searches accept either', () => {
    const item = {}
    const source = reactive({ list: [item], set: new Set([item]) })
    const view = readonly(source)
    const [shown] = view.list
    expect([readonly(source) === view, readonly(view) === view, shown === item, toRaw(shown) === item]).toEqual([
      true,
      true,
      false,
      true,
    ])
    for (const holder of [source, view]) {
      for (const form of [item, shown]) expect([holder.list.indexOf(form), holder.set.has(form)]).toEqual([0, true])
    }
    expect(view.set.values().next()).toEqual({ value: shown, done: false })
    expect([isReactive(view), isReactive(readonly({})), isProxy(readonly({})), isReadonly(source)]).toEqual([
      true,
      false,
      true,
      false,
    ])
  })

  test('follows keys that come and go, by either kind of set', () => {
    const source = reactive({ a: 1 })
    const view = shallowReadonly(source)
    set(source, 'b', 2)
    Vue.set(source, 'c', 3)
    del(source, 'a')
    expect({ ...view }).toEqual({ b: 2, c: 3 })
  })

  test('lets no write reach the source', () => {
    const source = reactive({ list: [1], box: ref({ n: 1 }) })
    const view = readonly(source)
    view.list[0] = 2
    view.list.sort()
    view.box.n = 2
    set(view, 'x', 1)
    del(view, 'list')
    view.list.length = 0
    expect(JSON.stringify(source)).toBe('{"list":[1],"box":{"n":1}}')
    expectLogs(...Array(5).fill(/readonly view/))
  })
})

describe('legacy mode', () => {
  test("keeps vca's four silent behaviours", () => {
    configure({ legacy: true })
    const state = reactive({ nested: {}, list: [{ inner: { n: ref(1) } }], map: new Map([['a', {}]]) })
    state.list.push({ n: ref(2) })
    expect(readonly(state).nested).toBe(state.nested)
    expect([state.list[0].inner.n, state.list[1].n, new Vue({ data: { n: ref(1) } }).n].map(isRef)).toEqual([
      true,
      true,
      true,
    ])
    expect(isReactive(state.map.get('a'))).toBe(false)
    expect(reactive(state.list[0]).inner.n).toBe(1)
  })
})

describe('warnUntracked', () => {
  test.each([
    [(s) => (s.extra = 1), /"extra" was added.*set\(object, "extra"/],
    [(s) => delete s.gone, /"gone" was removed.*del\(object, "gone"/],
    [(s) => (s.list[0] = 9), /Index 0.*splice\(0, 1/],
    [(s) => (s.list.length = 0), /length.*splice\(0\)/],
  ])('warns once of %s', async (write, message) => {
    configure({ warnUntracked: true })
    const state = reactive({ n: 0, gone: 1, list: [1] })
    render({ render: (h) => h('p', [state.n, state.list.length]) })
    await tick()
    write(state)
    for (const n of [1, 2]) {
      state.n = n
      await tick()
    }
    expectLogs(message)
  })

  test('notices at the end of a flush that reads something else', async () => {
    configure({ warnUntracked: true })
    const [state, other] = [reactive({ n: 0 }), ref(0)]
    watch(
      () => state.n,
      () => {},
    )
    watch(other, () => {})
    await tick()
    state.extra = 1
    other.value++
    await tick()
    expectLogs(/"extra"/)
  })

  test("covers state from before it was switched on, and Vue's", async () => {
    const early = reactive({ n: 0, vue: Vue.observable({ list: [1], a: 1 }) })
    configure({ warnUntracked: true })
    watch(early, () => {})
    Vue.delete(early.vue, 'a')
    await tick()
    early.vue.list[0] = early.extra = ++early.n + 1
    await tick()
    expectLogs(/"extra"/, /Index 0/)
  })

  test('is silent about tracked writes and private keys', async () => {
    configure({ warnUntracked: true })
    const state = reactive({ list: [1], a: 1 })
    const json = computed(() => JSON.stringify(state))
    watch(json, () => {})
    for (const write of [
      () => Object.assign(state, { _a: 1, $b: 1 }),
      () => state.list.push(2),
      () => del(state, 'a'),
      () => Vue.set(state, 'c', 1),
      () => set(state.list, 0, 5),
    ]) {
      write()
      await tick()
    }
    expect(JSON.parse(json.value).list).toEqual([5, 2])
  })
})
