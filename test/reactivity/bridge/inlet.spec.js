// Our computeds and watchers read Vue's state.

import Vue from 'vue'
import VueRouter from 'vue-router'
import Vuex from 'vuex'
import { computed, getCurrentInstance, nextTick, reactive } from 'vue2-composition'
import { collectErrors, devTest, record, recordCalls, render, textOf, tick } from '../../support'

Vue.use(Vuex).use(VueRouter)

describe('Vue.observable', () => {
  test('is followed by a computed that nobody watches', () => {
    const state = Vue.observable({ list: [1] })
    const length = computed(() => state.list.length)
    expect(length.value).toBe(1)
    state.list.push(2)
    expect(length.value).toBe(2)
  })

  test('is followed through Vue.set and Vue.delete', () => {
    const state = Vue.observable({ seats: {} })
    const taken = computed(() => Object.keys(state.seats).join())
    const seen = record(() => taken.value)
    Vue.set(state.seats, 'a1', true)
    Vue.delete(state.seats, 'a1')
    expect(seen).toEqual(['', 'a1', ''])
  })

  test('fires a watcher of a getter on push', () => {
    const state = Vue.observable({ list: [] })
    const calls = recordCalls(() => state.list)
    state.list.push(1)
    expect(calls).toHaveLength(1)
  })
})

describe('an options computed', () => {
  test('is fresh for a sync watcher', () => {
    const vm = new Vue({ data: { n: 1 }, computed: { double: (self) => self.n * 2 } })
    const seen = record(() => `${vm.n} ${vm.double}`)
    vm.n = 2
    expect(seen).toEqual(['1 2', '2 4'])
  })

  test('is fresh at once between two of our computeds', async () => {
    const vm = render({
      data: { word: 'a' },
      computed: { second: (self) => `${self.first}c` },
      setup() {
        const self = getCurrentInstance().proxy
        return { first: computed(() => `${self.word}b`), third: computed(() => `${self.second}d`) }
      },
      template: '<p>{{ third }}</p>',
    })
    vm.word = 'A'
    expect(vm.third).toBe('Abcd')
    await nextTick()
    expect(textOf(vm)).toBe('Abcd')
  })
})

describe('a strict Vuex store', () => {
  const makeStore = () =>
    new Vuex.Store({
      strict: true,
      state: { held: [] },
      getters: { count: (state) => state.held.length },
      mutations: { change: (state, edit) => edit(state.held) },
    })

  test('is followed after registerModule has rebuilt its getters', async () => {
    const store = makeStore()
    const vm = render({ setup: () => ({ count: computed(() => store.getters.count) }), template: '<p>{{ count }}</p>' })
    const calls = recordCalls(() => store.state.held.length, { flush: 'pre' })
    store.registerModule('extra', { state: {} })
    await tick()
    store.commit('change', (held) => held.push('a'))
    await tick()
    expect(textOf(vm)).toBe('1')
    expect(calls).toEqual([[1, 0]])
  })

  test('can change our state in a mutation', () => {
    const [store, draft] = [makeStore(), reactive({ title: 'a' })]
    const seen = record(() => draft.title)
    store.commit('change', (held) => held.push(draft))
    store.commit('change', (held) => (held[0].title = 'b'))
    expect(seen).toEqual(['a', 'b'])
  })

  devTest('objects when our state in it is changed outside a mutation', () => {
    const errors = collectErrors()
    const draft = reactive({ title: 'a' })
    makeStore().commit('change', (held) => held.push(draft))
    draft.title = 'b'
    expect(errors).toEqual([expect.stringMatching(/\[vuex] do not mutate/)])
  })
})

test('a watcher of $route fires when its page is reused, and not when it is left', async () => {
  let calls
  const Post = {
    setup: (_, { root }) => void (calls = recordCalls(() => root.$route.params.slug, { flush: 'pre' })),
    template: '<i />',
  }
  const router = new VueRouter({ mode: 'abstract', routes: [{ path: '/post/:slug', component: Post }] })
  await router.push('/post/a')
  render({ router, template: '<p><router-view /></p>' })
  for (const path of ['/post/b', '/']) {
    await router.push(path)
    await tick()
  }
  expect(calls).toEqual([['b', 'a']])
})

test("Vue's sync watcher finds our computed current, though it read the state first", () => {
  const [state, seen] = [Vue.observable({ n: 0 }), []]
  const copy = computed(() => state.n)
  new Vue().$watch(
    () => `${state.n} ${copy.value}`,
    (pair) => seen.push(pair),
    { sync: true },
  )
  state.n++
  expect(seen).toEqual(['1 1'])
})
