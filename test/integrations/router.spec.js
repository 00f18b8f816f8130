import Vue from 'vue'
import VueRouter from 'vue-router'
import { h, isReadonly } from 'vue2-composition'
import { onBeforeRouteLeave, onBeforeRouteUpdate, useRoute, useRouter } from 'vue2-composition/router'
import { collectErrors, inSetup, record, recordCalls, render, tick } from '../support'

Vue.use(VueRouter)

/** Opens /user/1, whose page has a child that calls `use` in its `setup`. `go` resolves to the path reached. */
async function start(use, template = '<router-view />') {
  let result
  const Part = { setup: () => void (result = use()), template: '<i />' }
  const routes = [
    { path: '/user/:id', component: { render: () => h(Part) } },
    { path: '*', component: { template: '<b />' } },
  ]
  const router = new VueRouter({ mode: 'abstract', routes })
  await router.push('/user/1')
  render({ router, template: `<p>${template}</p>` })
  async function go(path) {
    await router.push(path).catch(() => {})
    await tick()
    return router.currentRoute.path
  }
  return { router, go, result }
}

test('useRouter gives the router', async () => {
  const { router, result } = await start(useRouter)
  expect(result).toBe(router)
})

describe('useRoute', () => {
  test('tracks each key by itself', async () => {
    const { go, result: route } = await start(useRoute)
    const paths = record(() => route.path)
    await go('/user/1?tab=2')
    await go('/user/2')
    expect(paths).toEqual(['/user/1', '/user/2'])
  })

  test('can be watched through a getter, or whole', async () => {
    const { go, result: route } = await start(useRoute)
    const [ids, whole] = [() => route.params.id, route].map((source) => recordCalls(source, { flush: 'pre' }))
    await go('/user/1?tab=2')
    await go('/user/2')
    expect(ids).toEqual([['2', '1']])
    expect(whole).toHaveLength(2)
  })

  test('gives one readonly object for the app', async () => {
    const { result } = await start(() => [useRoute(), useRoute()])
    expect(result[0]).toBe(result[1])
    expect(isReadonly(result[0])).toBe(true)
  })
})

describe('a guard', () => {
  test('for updates is called only while its page stays', async () => {
    const guard = jest.fn()
    const { go } = await start(() => onBeforeRouteUpdate((to) => guard(to.path)))
    for (const path of ['/user/2', '/away']) await go(path)
    expect(guard.mock.calls).toEqual([['/user/2']])
  })

  test('for leaving is not called while its page stays', async () => {
    const { go } = await start(() => onBeforeRouteLeave(() => false))
    expect(await go('/user/2')).toBe('/user/2')
  })

  test.each([
    ['calls next()', (_, __, next) => next(), '/away'],
    ['calls next(false) later', (_, __, next) => void setTimeout(next, 0, false), '/user/1'],
    ['takes (...args) and calls next(false)', (...args) => args[2](false), '/user/1'],
    ['takes (...args) and calls next()', (...args) => args[2](), '/away'],
    ['has a default for next and calls it', (_, __, next = undefined) => next(false), '/user/1'],
    ['returns nothing', () => {}, '/away'],
    ['returns false', () => false, '/user/1'],
    ['resolves to true', async () => true, '/away'],
    ['resolves to false', async () => false, '/user/1'],
    ['returns a path', (to) => to.path !== '/away' || '/login', '/login'],
  ])('that %s ends at the right path', async (_, guard, expected) => {
    const { go } = await start(() => onBeforeRouteLeave(guard))
    expect(await go('/away')).toBe(expected)
  })

  test.each([new Error('no'), 'no'])('that rejects with %p aborts, and tells onError', async (reason) => {
    const { go, router } = await start(() => onBeforeRouteLeave(() => Promise.reject(reason)))
    const onError = jest.fn()
    router.onError(onError)
    expect(await go('/away')).toBe('/user/1')
    expect(onError).toHaveBeenCalledWith(new Error('no'))
  })

  test('ends with its component', async () => {
    const guard = jest.fn().mockReturnValueOnce(true).mockReturnValue(false)
    const { go } = await start(() => onBeforeRouteLeave(guard))
    await go('/away')
    await go('/further')
    expect(guard).toHaveBeenCalledTimes(1)
  })

  test('rests while keep-alive hides its page', async () => {
    const guard = jest.fn()
    const { go } = await start(() => onBeforeRouteLeave(guard), '<keep-alive><router-view /></keep-alive>')
    for (const path of ['/away', '/user/1', '/away', '/further']) await go(path)
    expect(guard).toHaveBeenCalledTimes(2)
  })
})

describe('an error names', () => {
  test('a missing component', () => {
    expect(useRoute).toThrow(/useRoute\(\) ran with no active component/)
  })

  test('a missing router', () => {
    const errors = collectErrors()
    inSetup(useRouter)
    expect(errors).toEqual([expect.stringMatching(/useRouter\(\) found no \$router/)])
  })

  test('a guard outside any <router-view>', () => {
    const errors = collectErrors()
    inSetup(() => onBeforeRouteLeave(() => {}), { router: new VueRouter({ mode: 'abstract' }) })
    expect(errors).toEqual([expect.stringMatching(/onBeforeRouteLeave\(\) ran outside any <router-view>/)])
  })
})
