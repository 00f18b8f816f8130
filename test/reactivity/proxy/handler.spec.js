// Vue 2 holds a Proxy as it is, and works with it as with its own state.

import Vue from 'vue'
import { reactive, readonly, ref, toRaw } from 'vue2-composition/v3'
import Vuex from 'vuex'
import { collectErrors, isDevelopment, render, textOf, tick } from '../../support'

Vue.use(Vuex)

const isPlain = (original) =>
  Object.values(Object.getOwnPropertyDescriptors(original)).every(({ get }) => !get) && !('__ob__' in original)

describe.each([
  ['an object', () => ({ n: 1 })],
  ['an array', () => [{ n: 1 }]],
  ['a Map', () => new Map()],
])('the original of %s stays plain', (_, make) => {
  test.each([
    ['data()', (held) => new Vue({ data: () => ({ held }) }).held],
    ['an array in data()', (held) => new Vue({ data: () => ({ list: [held] }) }).list[0]],
    ['a write to data', (held) => Object.assign(new Vue({ data: () => ({ held: null }) }), { held }).held],
    ['the props of a root', (held) => new Vue({ props: ['held'], propsData: { held } }).held],
    ['Vue.observable', (held) => Vue.observable(held)],
    ['Vuex', (held) => new Vuex.Store({ state: { held } }).state.held],
  ])('in %s', (_, hold) => {
    const original = make()
    expect(hold(reactive(original))).toBe(reactive(original))
    expect(hold(readonly(original))).toBe(readonly(original))
    expect(isPlain(original)).toBe(true)
  })
})

test('a Proxy shows __ob__ among none of its keys', () => {
  const state = Vue.observable(reactive({ n: 1 }))
  expect(Reflect.ownKeys(state)).toEqual(['n'])
  expect(state instanceof Object && Object.getOwnPropertyDescriptor(state, 'n').value).toBe(1)
})

test('a Proxy whose original was frozen later can enter data()', () => {
  const state = reactive({ n: 1 })
  Object.freeze(toRaw(state))
  expect(new Vue({ data: () => ({ state }) }).state.n).toBe(1)
})

test('data() may return a Proxy', async () => {
  const state = reactive({ n: 1 })
  const vm = render({ data: () => state, template: '<p>{{ n }}</p>' })
  vm.n++
  await tick()
  expect([textOf(vm), state.n]).toEqual(['2', 2])
})

describe('a template follows a Proxy', () => {
  test.each([
    ['v-for over its items', '<p><i v-for="n in held">{{ n }}</i></p>', [1], (held) => (held[1] = 2), '<i>2</i>'],
    ['v-for over its keys', '<p><i v-for="n in held">{{ n }}</i></p>', {}, (held) => (held.a = 2), '<i>2</i>'],
    ['v-for over a Set', '<p><i v-for="n in held">{{ n }}</i></p>', new Set(), (held) => held.add(2), '<i>2</i>'],
    ['v-bind', '<p v-bind="held" />', {}, (held) => (held.id = 'a'), 'id="a"'],
    ['a class object', '<p :class="held" />', {}, (held) => (held.on = true), 'class="on"'],
    ['a class list', '<p :class="held" />', [], (held) => held.push('on'), 'class="on"'],
    ['a style object', '<p :style="held" />', { color: 'red' }, (held) => (held.color = 'blue'), 'color: blue'],
    ['a style that goes', '<p :style="held" />', { color: 'red' }, (held) => delete held.color, 'style=""'],
    ['Vue.set', '<p>{{ held.a }}</p>', {}, (held) => Vue.set(held, 'a', 2), '>2<'],
    ['Vue.set of an index', '<p>{{ held[0] }}</p>', [1], (held) => Vue.set(held, 0, 2), '>2<'],
    ['Vue.delete', '<p>{{ held.a }}</p>', { a: 1 }, (held) => Vue.delete(held, 'a'), '><'],
    ['Vue.delete of an index', '<p>{{ held[0] }}</p>', [1, 2], (held) => Vue.delete(held, 0), '>2<'],
  ])('in %s', async (_, template, original, write, expected) => {
    const held = reactive(original)
    const vm = render({ data: () => ({ held }), template })
    write(held)
    await tick()
    expect(vm.$el.outerHTML).toContain(expected)
    expect(isPlain(original)).toBe(true)
  })

  test('in the data that a render function passes', async () => {
    const attrs = reactive({ id: 'a' })
    const vm = render({ render: (h) => h('p', { attrs }) })
    attrs.id = 'b'
    await tick()
    expect(vm.$el.id).toBe('b')
  })
})

test('v-model adds a key to a Proxy', async () => {
  const form = reactive({})
  const vm = render({ data: () => ({ form }), template: '<p><input v-model="form.name">{{ form.name }}</p>' })
  Object.assign(vm.$el.firstChild, { value: 'Ada' }).dispatchEvent(new Event('input'))
  await tick()
  expect([textOf(vm), toRaw(form)]).toEqual(['Ada', { name: 'Ada' }])
})

describe('a deep options watcher', () => {
  const countCalls = async (held, write) => {
    const handler = jest.fn()
    new Vue({ data: () => ({ held }), watch: { held: { deep: true, handler } } })
    write(held)
    await tick()
    return handler.mock.calls.length
  }

  test.each([
    ['a nested write', { a: { n: 1 } }, (held) => held.a.n++],
    ['a new key', { a: {} }, (held) => (held.a.n = 1)],
    ['an index', { list: [1] }, (held) => (held.list[0] = 2)],
    ['a value in a Map', { map: new Map([[1, { n: 1 }]]) }, (held) => held.map.get(1).n++],
    ['an item of a Set', new Set(), (held) => held.add(1)],
  ])('hears of %s', async (_, original, write) => {
    expect(await countCalls(reactive(original), write)).toBe(1)
  })

  test('survives a cycle', async () => {
    const node = { n: 1 }
    node.self = node
    expect(await countCalls(reactive(node), (held) => held.self.n++)).toBe(1)
  })

  test('hears of the ref behind a readonly Proxy', async () => {
    const n = ref(1)
    expect(await countCalls([readonly(n)], () => n.value++)).toBe(1)
  })
})

test.each([
  ['push', [], (held) => held.push(1)],
  ['a new key', {}, (held) => (held.n = 1)],
])('a child that watches a prop hears of %s', async (_, original, write) => {
  const [held, handler] = [reactive(original), jest.fn()]
  const Child = { props: ['held'], watch: { held: handler }, template: '<p />' }
  render({ render: (h) => h(Child, { props: { held } }) })
  write(held)
  await tick()
  expect(handler).toHaveBeenCalledTimes(1)
})

test('strict Vuex lets a mutation change a Proxy, and objects to any other write', () => {
  const errors = collectErrors()
  const store = new Vuex.Store({
    strict: true,
    state: { cart: reactive({}) },
    mutations: { add: (state) => (state.cart.n = 1) },
  })
  store.commit('add')
  expect(errors).toEqual([])
  store.state.cart.n++
  expect(errors).toEqual(isDevelopment ? [expect.stringContaining('do not mutate')] : [])
})

describe.each([
  [
    'a path through a prop',
    (node, handler) => ({ props: ['node'], propsData: { node }, watch: { 'node.held': handler } }),
  ],
  [
    'a path through a readonly Proxy',
    (node, handler) => ({ data: () => ({ node: readonly(node) }), watch: { 'node.held': handler } }),
  ],
  ['an options computed', (node, handler) => ({ computed: { held: () => node.held }, watch: { held: handler } })],
  ['a ref', (node, handler) => ({ setup: () => ({ held: ref(node.held) }), watch: { held: handler } })],
])('a Vue 2 watcher that gets a Proxy from %s', (_, define) => {
  test.each([
    ['hears of push', () => [], (held) => held.push(1), 1],
    ['hears of a new key', () => ({}), (held) => (held.n = 1), 1],
    ['is silent about a write to a key', () => ({ n: 1 }), (held) => held.n++, 0],
  ])('%s', async (_, make, write, calls) => {
    const [node, handler] = [reactive({ held: make() }), jest.fn()]
    new Vue(define(node, handler))
    write(node.held)
    await tick()
    expect(handler).toHaveBeenCalledTimes(calls)
  })
})
