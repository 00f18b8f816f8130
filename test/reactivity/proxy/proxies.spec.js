// What Vue 2 or the main entry has converted gets no Proxy, and each entry takes the other's state.

import Vue from 'vue'
import * as classic from 'vue2-composition'
import * as v3 from 'vue2-composition/v3'
import { expectWarnings, record, recordCalls, startApp, tick } from '../../support'

describe.each([
  ['Vue', (value) => Vue.observable(value)],
  ['the main entry', classic.reactive],
])('state that %s has converted', (_, convert) => {
  test('keeps its identity', () => {
    const row = convert({})
    expect(v3.reactive(row)).toBe(row)
    expect(v3.ref(row).value).toBe(row)
    expect(v3.reactive([row])[0]).toBe(row)
  })

  test.each([
    ['a ref', (list) => v3.ref(list), (holder) => holder.value],
    ['a key', (list) => v3.reactive({ list }), (holder) => holder.list],
    ['an index', (list) => v3.reactive([list]), (holder) => holder[0]],
    ['an iteration', (list) => v3.reactive([list]), (holder) => holder.find(Boolean)],
    ['a Map', (list) => v3.reactive(new Map([[1, list]])), (holder) => holder.get(1)],
  ])('has its shape tracked when it is read from %s', (_, hold, take) => {
    const list = convert([])
    const holder = hold(list)
    const seen = record(() => take(holder).length)
    list.push(1)
    expect(seen).toEqual([0, 1])
  })

  test('gets a readonly Proxy, which follows set and push', () => {
    const [object, list] = [convert({}), convert([])]
    const [objectView, listView] = [v3.readonly(object), v3.readonly(list)]
    const seen = record(() => `${objectView.late} ${listView.map(v3.isReadonly)}`)
    v3.set(object, 'late', 1)
    list.push({})
    expect(seen).toEqual(['undefined ', '1 ', '1 true'])
  })

  test('is watched deeply through a readonly Proxy', () => {
    const object = convert({})
    const calls = recordCalls(v3.readonly(object))
    v3.set(object, 'late', 1)
    expect(calls).toHaveLength(1)
  })

  test('is watched as a whole through a readonly Proxy', () => {
    const list = convert([])
    const calls = recordCalls(() => v3.readonly(list))
    list.push(1)
    expect(calls).toHaveLength(1)
  })
})

test('warnUntracked reports a key that is assigned to converted state inside a Proxy, and none of the Proxy', async () => {
  let api
  jest.isolateModules(() => {
    const [Vue, core] = [require('vue'), require('vue2-composition')]
    Object.assign(Vue.config, { productionTip: false, devtools: false })
    Vue.use(core.default)
    core.configure({ warnUntracked: true })
    api = { ...require('vue2-composition/v3'), observable: Vue.observable }
  })
  const state = api.reactive({ row: api.observable({ id: 1 }), n: 0 })
  api.watchEffect(() => [state.row.id, state.n])
  await tick()
  state.row.late = state.fresh = state.n = 1
  await tick()
  expectWarnings(/"late" was added/)
})

describe('the main entry', () => {
  test('holds a Proxy as it is', () => {
    const proxy = v3.reactive({ n: 1 })
    expect(classic.reactive(proxy)).toBe(proxy)
    expect(classic.ref(proxy).value).toBe(proxy)
    expect(classic.reactive({ proxy }).proxy).toBe(proxy)
    expect(Object.getOwnPropertyNames(v3.toRaw(proxy))).toEqual(['n'])
  })

  test('adds and removes keys and items of a Proxy', () => {
    const state = v3.reactive({ list: [1, 2] })
    const seen = record(() => JSON.stringify(state))
    classic.del(state.list, 0)
    classic.del(state, 'list')
    classic.set(state, 'n', 1)
    expect(seen.slice(1)).toEqual(['{"list":[2]}', '{}', '{"n":1}'])
  })

  test.each([
    ['readonly', true],
    ['shallowReadonly', false],
  ])('makes a %s view of a Proxy that shows new keys', (name, isDeep) => {
    const state = v3.reactive({})
    const view = classic[name](state)
    state.late = {}
    expect(classic.isReadonly(view.late)).toBe(isDeep)
  })

  test('makes refs of the keys of a Proxy', () => {
    const state = v3.reactive({ n: 1 })
    classic.toRefs(state).n.value++
    expect(state.n).toBe(2)
  })

  test('keeps its rule that a watcher of an array hears of push', () => {
    const list = v3.ref([])
    const calls = recordCalls(list)
    list.value.push(1)
    expect(calls).toHaveLength(1)
  })

  test('keeps its rule that a watcher of a Map is silent about its entries', () => {
    const map = v3.ref(new Map())
    const calls = recordCalls(map)
    map.value.set(1, 1)
    expect(calls).toEqual([])
  })

  test('ships no Proxy of its own', () => {
    const original = {}
    expect(startApp().reactive(original)).toBe(original)
  })
})

test.each([
  ['the original', (original) => v3.markRaw(original)],
  ['its Proxy', (original) => v3.markRaw(v3.reactive(original))],
])('markRaw of %s ends the handing out of a Proxy, which goes on working', (_, mark) => {
  const original = { n: 1 }
  const proxy = v3.reactive(original)
  mark(original)
  const seen = record(() => proxy.n)
  proxy.n++
  expect(v3.reactive(original)).toBe(original)
  expect(seen).toEqual([1, 2])
})
