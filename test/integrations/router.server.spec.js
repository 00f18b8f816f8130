import Vue from 'vue'
import VueRouter from 'vue-router'
import { onBeforeRouteLeave } from 'vue2-composition/router'
import { renderText } from '../support/server'

test('a guard is not left on the router after a server render', async () => {
  Vue.use(VueRouter)
  const Page = { setup: () => onBeforeRouteLeave(() => false), template: '<p>home</p>' }
  const router = new VueRouter({ routes: [{ path: '/home', component: Page }] })
  await router.push('/home')
  expect(await renderText({ router, template: '<router-view />' })).toBe('home')
  expect((await router.push('/away')).path).toBe('/away')
})
