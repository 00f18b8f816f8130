import Vue from 'vue'
import VueRouter from 'vue-router'
import Vuex from 'vuex'
import { h, provide, reactive, watch } from 'vue2-composition'
import { onBeforeRouteLeave, onBeforeRouteUpdate, useRoute, useRouter } from 'vue2-composition/router'
import { useStore } from 'vue2-composition/vuex'
import { collectErrors, render, tick } from '../support'

Vue.use(VueRouter).use(Vuex)

async function start(setup, template = '<router-view />') {
  const Part = { setup, template: '<i />' }
  const routes = [
    { path: '/user/:id', component: { render: () => h(Part) } },
    { path: '*', component: { template: '<b />' } },
  ]
  const router = new VueRouter({ mode: 'abstract', routes })
  await router.push('/user/1')
  render({ router, template: `<p>${template}</p>` })
  const go = (path) =>
    router
      .push(path)
      .catch(() => {})
      .then(tick)
      .then(() => router.currentRoute.path)
  return { router, go }
}

test('useRoute tracks each key by itself', async () => {
  const seen = []
  let given
  const { router, go } = await start(() => {
    const route = useRoute()
    given = useRouter()
    watch(
      () => route.params.id,
      (id) => seen.push(id),
    )
    watch(route, () => seen.push('any'))
  })
  await go('/user/1?tab=2')
  await go('/user/2')
  expect([given === router, seen]).toEqual([true, ['any', '2', 'any']])
})

test('guards work in a child of the page, in both styles, and end with it', async () => {
  let canLeave = false
  const updates = []
  const { go } = await start(() => {
    onBeforeRouteUpdate((to, _, next) => (updates.push(to.path), next()))
    onBeforeRouteLeave(async () => canLeave)
  })
  expect([await go('/user/2'), await go('/away')]).toEqual(['/user/2', '/user/2'])
  canLeave = true
  expect(await go('/away')).toBe('/away')
  canLeave = false
  expect([await go('/further'), updates]).toEqual(['/further', ['/user/2']])
})

test('a page that keep-alive hides guards nothing', async () => {
  const guard = jest.fn()
  const { go } = await start(() => onBeforeRouteLeave(guard), '<keep-alive><router-view /></keep-alive>')
  for (const path of ['/away', '/user/1', '/away', '/further']) await go(path)
  expect(guard).toHaveBeenCalledTimes(2)
})

test("useStore gives the root's store, or one provided under its key", () => {
  const [store, other, key] = [new Vuex.Store({ strict: true, state: { a: { n: 1 } } }), new Vuex.Store({}), Symbol()]
  const seen = []
  render({
    store,
    setup: () => (
      provide(key, other),
      seen.push(useStore(), useStore(Symbol()), useStore(key)),
      reactive(store.state),
      () => h('p')
    ),
  })
  expect(seen.map((found) => [store, other].indexOf(found))).toEqual([0, 0, 1])
})

test('a missing component, router or store is named', () => {
  const errors = collectErrors()
  expect(useRoute).toThrow(/useRoute\(\) ran with no active component/)
  for (const setup of [useRouter, () => useStore()]) render({ setup, template: '<p />' })
  expect(errors).toEqual([
    expect.stringMatching(/useRouter\(\) found no \$router/),
    expect.stringMatching(/Vue\.use\(Vuex\)/),
  ])
})
