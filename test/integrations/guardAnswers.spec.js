import Vue from 'vue'
import VueRouter from 'vue-router'
import { onBeforeRouteLeave } from 'vue2-composition/router'
import { expectWarnings, render, tick } from '../support'

Vue.use(VueRouter)

/** Tries to leave a page that has this guard, and returns the paths that the router then reached. */
async function leavePast(guard) {
  const Page = { setup: () => onBeforeRouteLeave(guard), template: '<form />' }
  const routes = [
    { path: '/draft', component: Page },
    { path: '*', component: { template: '<p />' } },
  ]
  const router = new VueRouter({ mode: 'abstract', routes })
  await router.push('/draft')
  render({ router, template: '<router-view />' })
  const reached = []
  router.afterEach((to) => reached.push(to.path))
  await router.push('/home').catch(() => {})
  await tick()
  return reached
}

const wrap =
  (guard) =>
  (...args) =>
    guard(...args)

describe('a guard behind a wrapper with rest parameters', () => {
  test('aborts with next(false)', async () => {
    expect(await leavePast(wrap((to, from, next) => next(false)))).toEqual([])
  })

  test('aborts with next(false) after an await', async () => {
    const guard = async (to, from, next) => {
      await tick()
      next(false)
    }
    expect(await leavePast(wrap(guard))).toEqual([])
  })

  test('navigates once with next()', async () => {
    expect(await leavePast(wrap((to, from, next) => next()))).toEqual(['/home'])
  })

  test('redirects with next(path)', async () => {
    const guard = (to, from, next) => next(to.path === '/home' ? '/login' : undefined)
    expect(await leavePast(wrap(guard))).toEqual(['/login'])
  })

  test('aborts by returning false', async () => {
    expect(await leavePast(wrap(() => false))).toEqual([])
  })

  test('is warned when it calls next after its result has let the navigation pass', async () => {
    expect(await leavePast(wrap((to, from, next) => void setTimeout(next, 0, false)))).toEqual(['/home'])
    expectWarnings(/onBeforeRouteLeave\(\): the guard called next\(\) after the navigation was decided/)
  })
})

test('a guard that declares next is waited for', async () => {
  expect(await leavePast((to, from, next) => void setTimeout(next, 0, false))).toEqual([])
})
