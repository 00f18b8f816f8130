import * as ours from 'vue2-composition/v3'
import { receive, serve, serveAndHydrate } from '../serve'
import { describeOnBoth } from '../support'

describeOnBoth('directives on a server', (api) => {
  const { defineComponent, h, nextTick, ref, vShow, withDirectives } = api
  const served = async (root) => receive(await serve(api, root))
  const hidden =
    (type, props, isShown = false) =>
    () =>
      withDirectives(h(type, props), [[vShow, isShown]])
  const vId = { getSSRProps: ({ value, arg = '' }) => ({ id: value + arg }) }

  test.each([
    ['an object', { top: 0 }],
    ['a string', 'top: 0'],
    ['a list', [{ top: 0 }]],
  ])('vShow adds to a style that is %s', async (_, style) => {
    expect((await served(hidden('b', { style }))).markup()).toBe('<b style="top: 0px; display: none;"></b>')
  })

  test('vShow of one request hides nothing for the next', async () => {
    const style = { top: 0 }
    await served(hidden('b', { style }))
    expect((await served(hidden('b', { style }, true))).markup()).toBe('<b style="top: 0px;"></b>')
  })

  test('what vShow has hidden can be shown after hydration', async () => {
    const isShown = ref(false)
    const { find } = await serveAndHydrate(api, () => hidden('b', null, isShown.value)())
    isShown.value = true
    await nextTick()
    expect(find('b').style.display).toBe('')
  })

  test('getSSRProps adds attributes', async () => {
    expect((await served(() => withDirectives(h('b'), [[vId, 'a', 'b']]))).markup()).toBe('<b id="ab"></b>')
  })

  test('getSSRProps works in a template option', async () => {
    const Page = defineComponent({ directives: { id: vId }, template: `<p><b v-id="'a'"/></p>` })
    expect((await served(Page)).markup()).toBe('<p><b id="a"></b></p>')
  })

  test('no hook runs', async () => {
    const hook = jest.fn()
    await served(() => withDirectives(h('b'), [[{ created: hook, beforeMount: hook, mounted: hook }]]))
    expect(hook).not.toHaveBeenCalled()
  })
})

test.each([
  ['Vue 3', ours.defineComponent(() => () => ours.h('b'))],
  ['Vue 2', { template: '<b/>' }],
])('on a server, vShow hides a component of %s', async (_, Child) => {
  const html = await serve(ours, () => ours.withDirectives(ours.h(Child), [[ours.vShow, false]]))
  expect(receive(html).find('b').style.display).toBe('none')
})
