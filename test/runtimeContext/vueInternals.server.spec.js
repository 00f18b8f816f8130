// What we assume of Vue 2.6 on a server. Each test runs on a Vue without the plugin.

import { createRenderer } from 'vue-server-renderer'
import { loadVue, tick } from '../support'

const renderOn = (Vue, page) => createRenderer().renderToString(new Vue({ render: (h) => h(page) }))

test('Vue observes nothing', () => {
  expect(loadVue().observable({}).__ob__).toBeUndefined()
})

test('$watch and defineReactive still work', () => {
  const Vue = loadVue()
  const [holder, callback] = [{ _watchers: [] }, jest.fn()]
  Vue.util.defineReactive(holder, 'key', 0)
  Vue.prototype.$watch.call(holder, () => holder.key, callback, { sync: true })
  holder.key++
  expect(callback).toHaveBeenCalledTimes(1)
})

test('Vue decides once whether it is on a server, when it is first asked', () => {
  const [early, late] = [loadVue(), loadVue()]
  delete process.env.VUE_ENV
  const answerBefore = early.prototype.$isServer
  process.env.VUE_ENV = 'server'
  expect(answerBefore).toBe(false)
  expect(early.prototype.$isServer).toBe(false)
  expect(late.prototype.$isServer).toBe(true)
})

test('a component is never destroyed', async () => {
  const beforeDestroy = jest.fn()
  await renderOn(loadVue(), { beforeDestroy, template: '<p />' })
  await tick()
  expect(beforeDestroy).not.toHaveBeenCalled()
})

test("a placeholder's domProps reach the root element, whatever inheritAttrs says", async () => {
  const page = {
    inheritAttrs: false,
    created() {
      this.$vnode.data.domProps = { 'data-mark': 'a' }
    },
    template: '<p />',
  }
  expect(await renderOn(loadVue(), page)).toContain('data-mark="a"')
})

test('the renderer assigns _ssrAttrs to the prototypes at its first render, and calls it for v-bind', async () => {
  const Vue = loadVue()
  const prototypes = [Vue.prototype, Vue.FunctionalRenderContext.prototype]
  expect(prototypes.filter((prototype) => prototype._ssrAttrs)).toEqual([])
  await renderOn(Vue, { template: '<p />' })
  expect(prototypes.filter((prototype) => prototype._ssrAttrs)).toHaveLength(2)

  Vue.prototype._ssrAttrs = ({ id }) => ` data-own="${id}"`
  expect(await renderOn(Vue, { template: '<p><i v-bind="{ id: 1 }" /></p>' })).toContain('<i data-own="1">')
})
