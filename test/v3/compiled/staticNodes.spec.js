import { times } from '../../support'
import { describeCompiled, describeCompiledOnOurs } from '../compile'
import { receive, serve, serveAndHydrate } from '../serve'
import { enter, showInVue2 } from '../support'

const SVG = 'http://www.w3.org/2000/svg'
const HTML = 'http://www.w3.org/1999/xhtml'

/** The compiler turns a run as long as this into a string of HTML. */
const many = (markup) => markup.repeat(25)

describeCompiled('static nodes', ({ component, nextTick, page, ref }) => {
  test('keep their elements through renders', async () => {
    const n = ref(0)
    const { find } = page('<p>{{ n }}<b><input></b></p>', { n })
    const input = find('input')
    for (n.value of [1, 2]) await nextTick()
    expect(find('input')).toBe(input)
  })

  test('stand in each item of a list, and go with it', async () => {
    const ids = ref([1, 2, 3])
    const { findAll } = page('<p v-for="id in ids" :key="id">{{ id }}<b><input></b></p>', { ids })
    findAll('input').forEach((input, index) => enter(input, `typed ${index + 1}`))
    ids.value = [3, 1]
    await nextTick()
    expect(findAll('input').map((input) => input.value)).toEqual(['typed 3', 'typed 1'])
  })

  test('come back with their branch', async () => {
    const isOn = ref(true)
    const { html } = page('<p><template v-if="isOn"><b><i>a</i></b>text</template></p>', { isOn })
    for (isOn.value of [false, true, false, true]) await nextTick()
    expect(html()).toBe('<p><b><i>a</i></b>text</p>')
  })

  test('stand in a slot that is rendered twice', async () => {
    const isOn = ref(true)
    const Twice = component('<p><slot v-if="isOn"/>|<slot/></p>', { isOn })
    const { html } = page('<Twice><b>a</b></Twice>', { Twice })
    isOn.value = false
    await nextTick()
    expect(html()).toBe('<p>|<b>a</b></p>')
  })
})

describeCompiled('static HTML', ({ api, component, nextTick, page, ref }) => {
  test('has its attributes, text and entities', () => {
    const row = '<a class="x" href="?a&amp;b" lang="en">&lt;b&gt;<br></a>'
    expect(page(`<p>${many(row)}</p>`).markup()).toBe(
      `<p>${many('<a class="x" href="?a&b" lang="en"><b><br></a>')}</p>`,
    )
  })

  test('comes and goes whole', async () => {
    const isOn = ref(true)
    const { html } = page(`<p>a<template v-if="isOn">${many('<b id="x">b</b>,')}</template>c</p>`, { isOn })
    isOn.value = false
    await nextTick()
    expect(html()).toBe('<p>ac</p>')
    isOn.value = true
    await nextTick()
    expect(html()).toBe(`<p>a${many('<b id="x">b</b>,')}c</p>`)
  })

  test('may be all the roots', () => expect(page(many('<b id="x">b</b>')).findAll('b')).toHaveLength(25))

  test('may be the rows of a table', () => {
    const { findAll } = page(`<table><tbody>${many('<tr class="x"><td>a</td></tr>')}</tbody></table>`)
    expect(findAll('tbody > tr > td')).toHaveLength(25)
  })

  test.each([
    ['circle', '<circle r="1"/>'],
    ['linearGradient', '<linearGradient gradientUnits="userSpaceOnUse"><stop/></linearGradient>'],
    ['a', '<a href="#x"><circle r="1"/></a>'],
    ['text', '<text x="1">a</text>'],
  ])('inside an <svg>, a %s and what it holds are SVG', (name, markup) => {
    const { find, findAll } = page(`<svg :id="id">${many(markup)}</svg>`, { id: ref('a') })
    expect(find('svg').firstElementChild.localName).toBe(name)
    expect(new Set(findAll('svg *').map((element) => element.namespaceURI))).toEqual(new Set([SVG]))
  })

  test('an attribute of SVG keeps its capitals and its namespace', () => {
    const { find } = page(`<svg>${many('<use xlink:href="#a" pathLength="2"/>')}</svg>`)
    expect(find('use').getAttributeNS('http://www.w3.org/1999/xlink', 'href')).toBe('#a')
    expect(find('use').getAttribute('pathLength')).toBe('2')
  })

  test('a whole <svg> among HTML is SVG, and HTML again in a foreignObject', () => {
    const { find } = page(`<div>${many('<svg viewBox="0 0 1 1"><foreignObject><p>a</p></foreignObject></svg>')}</div>`)
    expect([find('svg').namespaceURI, find('p').namespaceURI]).toEqual([SVG, HTML])
  })

  test('a component inside an <svg> renders SVG', () => {
    const Shape = component('<a :href="href"><title>t</title></a><circle/>', { href: '#' })
    const { findAll } = page('<svg><Shape/></svg>', { Shape })
    expect(findAll('svg *').map((element) => element.namespaceURI)).toEqual([SVG, SVG, SVG])
  })

  test('an input in it has its value and its tick', () => {
    const { find } = page(`<p>${many('<input type="checkbox" value="a" checked>')}</p>`)
    expect(find('input')).toMatchObject({ value: 'a', checked: true })
  })

  test('is written by a server', async () => {
    const html = await serve(api, component(`<p>${many('<b id="x">&lt;</b>')}</p>`))
    expect(receive(html).markup()).toBe(`<p>${many('<b id="x"><</b>')}</p>`)
  })

  test.each([
    ['in an element', (run) => `<div>${run}{{ n }}</div>`],
    ['among roots', (run) => `${run}{{ n }}`],
    ['in a slot', (run) => `<Box>${run}{{ n }}</Box>`],
  ])('hydrates %s', async (_, place) => {
    const n = ref(1)
    const Box = component('<div><slot/></div>')
    const view = await serveAndHydrate(api, component(place(many('<b id="x"><br><i>b</i></b>,')), { n, Box }))
    n.value++
    await nextTick()
    expect(view.text()).toBe(`${many('b,')}2`)
    expect(view.lostElements()).toEqual([])
  })

  test('static SVG hydrates', async () => {
    const view = await serveAndHydrate(api, component(`<svg>${many('<g id="x"><path d="M0 0"/></g>')}</svg>`))
    expect(view.lostElements()).toEqual([])
  })
})

describeCompiledOnOurs('static nodes in a Vue 2 component', ({ api, component, nextTick, page, ref }) => {
  const Box = { template: '<div><slot/><slot name="foot"/></div>' }

  test.each(['default', 'foot'])('static HTML fills its %s slot, also on a server', async (name) => {
    const Page = component(`<Box><template #${name}>${many('<b id="x">b</b>')}</template></Box>`, { Box })
    const view = await serveAndHydrate(api, Page)
    expect(view.findAll('b')).toHaveLength(25)
    expect(view.lostElements()).toEqual([])
  })

  test('they fill each call of a scoped slot', async () => {
    const count = ref(3)
    const List = { props: ['count'], template: '<p><template v-for="n in count"><slot :n="n"/></template></p>' }
    const { text } = page('<List :count v-slot="{ n }"><b>-</b>{{ n }}</List>', { List, count })
    for (count.value of [1, 2]) await nextTick()
    expect(text()).toBe('-1-2')
  })

  test('two instances of one component each have their own', async () => {
    const Item = component('<p><b>a</b></p>')
    const { vm, html } = showInVue2({
      components: { Item },
      data: { n: 2 },
      template: '<div><item v-for="i in n" :key="i"/></div>',
    })
    vm.n = 3
    await nextTick()
    expect(html()).toBe(`<div>${times(3, () => '<p><b>a</b></p>').join('')}</div>`)
  })

  test('emptying renderCache shows the static nodes of a new template', async () => {
    const [first, second] = ['old', 'new'].map((word) => component(`<p><b>${word}</b></p>`))
    const renderOf = (options) => options.render || options.setup({}, {})
    let current = renderOf(first)
    const Edited = {
      render: (context, cache, props, setup, data, options) => current(context, cache, props, setup, data, options),
    }
    const { vm, html } = showInVue2({ components: { Edited }, template: '<div><edited ref="edited"/></div>' })
    current = renderOf(second)
    vm.$refs.edited.$.renderCache = []
    vm.$refs.edited.$forceUpdate()
    await nextTick()
    expect(html()).toBe('<div><p><b>new</b></p></div>')
  })
})

// Vue 3.5 needs a template that is compiled for a server here.
describeCompiledOnOurs('static HTML', ({ api, component }) => {
  test('hydrates as the whole of a template', async () => {
    const view = await serveAndHydrate(
      api,
      component('<div><Prose/></div>', { Prose: component(many('<b id="x">b</b>')) }),
    )
    expect(view.text()).toBe(many('b'))
    expect(view.lostElements()).toEqual([])
  })
})
