import Vue from 'vue'
import { logs } from '../../support'
import { describeCompiled, describeCompiledOnOurs } from '../compile'
import { hydrate, receive, serve, serveAndHydrate, serveInVue2 } from '../serve'
import { fire, makeContainer } from '../support'

function claimMismatchWarnings() {
  expect(
    logs.splice(0).filter((log) => !/^Parent:|Mismatching childNodes|not matching server|Hydration mismatch/.test(log)),
  ).toEqual([])
}

describeCompiled('hydration', ({ api, component, nextTick, ref }) => {
  test.each([
    ['several roots', '<p>(<Many/>)</p>', '(12)', '(123)'],
    ["an app's own roots", '<b v-for="i in n">{{ i }}</b>!', '12!', '123!'],
    ['roots that are the root of the app', '<Many/>', '12', '123'],
    ['roots side by side', '<p><Many/><Many/></p>', '1212', '123123'],
    ['roots within roots', '<p><Bare><Many/>-<Bare><Many/></Bare></Bare>!</p>', '12-12!', '123-123!'],
    ['roots of which there are none', '<p>(<Bare><b v-if="n > 2">x</b></Bare>)</p>', '()', '(x)'],
    ['roots that are text', '<p>a<Bare>{{ n }}</Bare>b</p>', 'a2b', 'a3b'],
    ['text beside a list of texts', '<p>a<template v-for="i in n">{{ i }}</template>b</p>', 'a12b', 'a123b'],
    ['text that is empty', `<p><b/>{{ n > 2 ? 'x' : '' }}<b/></p>`, '', 'x'],
    ['an element whose only text is empty', `<p>{{ n > 2 ? 'x' : '' }}</p>`, '', 'x'],
    ['a slot whose only text is empty', `<Box>{{ n > 2 ? 'x' : '' }}</Box>`, '', 'x'],
    [
      'rows of a table',
      '<table><tbody><Bare><tr v-for="i in n"><td>{{ i }}</td></tr></Bare></tbody></table>',
      '12',
      '123',
    ],
    ['roots in KeepAlive', '<p><KeepAlive><Many/></KeepAlive>!</p>', '12!', '123!'],
    ['a disabled Teleport', '<p>(<Teleport to="body" disabled><Many/></Teleport>)</p>', '(12)', '(123)'],
  ])('takes over %s', async (_, template, before, after) => {
    const n = ref(2)
    const Many = component('<b v-for="i in n">{{ i }}</b>', { n })
    const parts = { Many, Bare: component('<slot/>'), Box: component('<p><slot/></p>') }
    const { text, lostElements } = await serveAndHydrate(api, component(template, { n, ...parts }))
    expect(text()).toBe(before)
    expect(lostElements()).toEqual([])
    n.value++
    await nextTick()
    expect(text()).toBe(after)
  })

  test('attaches the listeners of several roots', async () => {
    const heard = jest.fn()
    const { find } = await serveAndHydrate(
      api,
      component('<p><Two/></p>', { Two: component('<i/><b @click="heard"/>', { heard }) }),
    )
    fire(find('b'), 'click')
    expect(heard).toHaveBeenCalledTimes(1)
  })

  test('leaves roots that can move and go', async () => {
    const ids = ref('abc')
    const Pair = component('<i>{{ id }}</i><b>,</b>', {}, { script: 'defineProps(["id"])' })
    const { text } = await serveAndHydrate(
      api,
      component('<p><Pair v-for="id in ids" :key="id" :id/></p>', { ids, Pair }),
    )
    ids.value = 'ca'
    await nextTick()
    expect(text()).toBe('c,a,')
  })
})

describeCompiledOnOurs('a mismatch in hydration', ({ api, component, nextTick, ref }) => {
  test.each([
    ['more roots', '<b>1</b><b>2</b><b>3</b>'],
    ['fewer roots', '<b v-for="i in 1">1</b>'],
    ['one root', '<b>1</b>'],
    ['no root', '<b v-if="false"/>'],
  ])('recovers when the server rendered %s', async (_, served) => {
    const n = ref(2)
    const pageWith = (template) => component('<div><p><Many/></p><i>!</i></div>', { Many: component(template, { n }) })
    const { text } = hydrate(api, pageWith('<b v-for="i in n">{{ i }}</b>'), await serve(api, pageWith(served)))
    expect(text()).toBe('12!')
    n.value = 1
    await nextTick()
    expect(text()).toBe('1!')
    claimMismatchWarnings()
  })

  test('recovers when the server rendered several roots for one', async () => {
    const pageWith = (template) => component('<div><p><Child/></p><i>!</i></div>', { Child: component(template) })
    const { text } = hydrate(api, pageWith('<b>c</b>'), await serve(api, pageWith('<b>a</b><b>b</b>')))
    expect(text()).toBe('c!')
    claimMismatchWarnings()
  })
})

describeCompiledOnOurs('ranges on a server', ({ api, component, nextTick, ref }) => {
  test('several roots stand between two comments', async () => {
    const html = await serveInVue2({ components: { Two: component('<i/><b/>') }, template: '<p><two/></p>' })
    expect(html).toBe('<p data-server-rendered="true"><!--[--><i></i><b></b><!--]--></p>')
  })

  test('text roots after text hydrate', async () => {
    const n = ref(1)
    const { text, lostElements } = await serveAndHydrate(
      api,
      component('<p>a<Word/><Word/>b</p>', { Word: component('{{ n }}', { n }) }),
    )
    n.value++
    await nextTick()
    expect(text()).toBe('a22b')
    expect(lostElements()).toEqual([])
  })

  test('teleported content is left out, and appears in the browser', async () => {
    const [target, n] = [makeContainer(), ref(1)]
    const Page = component('<p>a<Teleport :to="target"><b>{{ n }}</b></Teleport>c</p>', { target, n })
    const html = await serve(api, Page)
    expect(html).not.toContain('<b>')
    const { text, lostElements } = hydrate(api, Page, html)
    n.value++
    await nextTick()
    expect([text(), target.textContent]).toEqual(['ac', '2'])
    expect(lostElements()).toEqual([])
  })

  test.each([
    ['<p>(<many/>)</p>', '(12)'],
    ['<many/>', '12'],
  ])('the Vue 2 root %s hydrates them', async (template, expected) => {
    const n = ref(1)
    const options = () => ({ components: { Many: component('<b v-for="i in n">{{ i }}</b>', { n }) }, template })
    const { container, text, lostElements } = receive(await serveInVue2(options()))
    new Vue(options()).$mount(container.firstChild, true)
    n.value++
    await nextTick()
    expect(text()).toBe(expected)
    expect(lostElements()).toEqual([])
  })
})
