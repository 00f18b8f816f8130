import { tick } from '../../support'
import { describeCompiled, describeCompiledOnOurs } from '../compile'
import { receive, serve, serveAndHydrate } from '../serve'
import { describeOnBoth, makeContainer, showInVue2 } from '../support'

/** The scope ids on an element, without their prefix. */
const idsOf = (element) =>
  element
    .getAttributeNames()
    .flatMap((name) => name.match(/^data-v-(.*)/)?.[1] ?? [])
    .sort()
    .join(' ')

const SLOTTED = ':slotted(b) { top: 0 }'

describeCompiled('scoped styles', ({ api, component, nextTick, ref, show }) => {
  const scoped = (name, template, given, style = 'b { top: 0 }') => component(template, given, { name, style })

  describe.each([
    ['in the browser', async (root) => show(root)],
    ['on a server', async (root) => receive(await serve(api, root))],
  ])('%s', (_, render) => {
    async function idsIn(template, childTemplate, childStyle) {
      const Child =
        childTemplate &&
        scoped(
          'Child',
          childTemplate,
          { Inner: scoped('Inner', '<b/>'), Plain: component('<u><slot/></u>') },
          childStyle,
        )
      return idsOf((await render(scoped('Parent', template, { Child, n: ref(1) }))).find('b'))
    }

    test.each([
      ['an element', '<p><b :id="n"/></p>', null, 'parent'],
      ['a static element', '<p><i><b/></i></p>', null, 'parent'],
      ['static HTML', `<p>${'<i id="a"><b/></i>'.repeat(25)}</p>`, null, 'parent'],
      ['one of several roots', '<i/><b/>', null, 'parent'],
      ['the child of a Transition', '<p><Transition><b/></Transition></p>', null, 'parent'],
      ["a child's root", '<p><Child/></p>', '<b/>', 'child parent'],
      ["the root of a child's root", '<p><Child/></p>', '<Inner/>', 'child inner parent'],
      ["a child's inner element", '<p><Child/></p>', '<i><b/></i>', 'child'],
      ["one of a child's roots", '<p><Child/></p>', '<i/><b/>', 'child'],
      ['the content of a slot', '<p><Child><b/></Child></p>', '<i><slot/></i>', 'parent'],
    ])('%s has the right ids', async (_, template, childTemplate, ids) => {
      expect(await idsIn(template, childTemplate)).toBe(ids)
    })

    test.each([
      ['an element', '<b :id="n"/>', '<i><slot/></i>'],
      ['a static element', '<b/>', '<i><slot/></i>'],
      ['an item of a list', '<b v-for="_ in n"/>', '<i><slot/></i>'],
      ['an inner element', '<s><b :id="n"/></s>', '<i><slot/></i>'],
      ['forwarded content', '<b/>', '<Plain><slot/></Plain>'],
    ])(':slotted reaches %s', async (_, content, childTemplate) => {
      expect(await idsIn(`<p><Child>${content}</Child></p>`, childTemplate, SLOTTED)).toBe('child-s parent')
    })

    test(":slotted reaches a component's root", async () => {
      const given = { Box: scoped('Box', '<i><slot/></i>', {}, SLOTTED), Bold: component('<b/>') }
      expect(idsOf((await render(component('<Box><Bold/></Box>', given))).find('b'))).toBe('box-s')
    })
  })

  test("a child's new root gets the parent's id", async () => {
    const isOn = ref(false)
    const { find } = show(
      scoped('Parent', '<p><Child/></p>', { Child: scoped('Child', '<b v-if="isOn"/><i v-else/>', { isOn }) }),
    )
    isOn.value = true
    await nextTick()
    expect(idsOf(find('b'))).toBe('child parent')
  })

  test('teleported content has the id', () => {
    const target = makeContainer()
    show(scoped('Parent', '<Teleport :to="target"><b/></Teleport>', { target }))
    expect(idsOf(target.querySelector('b'))).toBe('parent')
  })

  test('slotted content keeps its element, its ref and its model', async () => {
    const [text, field] = [ref('a'), ref()]
    const Box = scoped('Box', '<p><slot/></p>', {}, SLOTTED)
    const { find } = show(component('<Box><input ref="field" v-model="text"></Box>', { Box, text, field }))
    const input = find('input')
    text.value = 'b'
    await nextTick()
    expect([find('input'), field.value, input.value]).toEqual([input, input, 'b'])
  })
})

describeOnBoth('a static node that an older compiler has hoisted', (api) => {
  test('has the id that was pushed around it', () => {
    let hoisted
    const { find } = api.show(() => {
      api.pushScopeId('data-v-old')
      hoisted ||= api.createElementVNode('b', null, null, -1)
      api.popScopeId()
      return api.h('p', [hoisted])
    })
    expect([idsOf(find('b')), idsOf(find('p'))]).toEqual(['old', ''])
  })
})

describeCompiledOnOurs('scoped styles beside Vue 2', ({ component }) => {
  const style = 'b { top: 0 }'

  test("a Vue 2 child's root gets the id, and its inner elements do not", () => {
    const Old = { _scopeId: 'data-v-old', template: '<p><b/></p>' }
    const { find } = showInVue2({ render: (h) => h(component('<div><Old/></div>', { Old }, { name: 'New', style })) })
    expect([idsOf(find('p')), idsOf(find('b'))]).toEqual(['new old', 'old'])
  })

  test("a Vue 2 parent's id reaches the root and its own content, and ours only the root", () => {
    const New = component('<p><slot/></p>', {}, { name: 'New', style })
    const { find } = showInVue2({ _scopeId: 'data-v-old', components: { New }, template: '<div><new><b/></new></div>' })
    expect([idsOf(find('p')), idsOf(find('b'))]).toEqual(['new old', 'old'])
  })

  test(':slotted reaches the content from a Vue 2 parent', () => {
    const New = component('<p><slot/></p>', {}, { name: 'New', style: SLOTTED })
    const { find } = showInVue2({ components: { New }, template: '<new><i><b/></i></new>' })
    expect([idsOf(find('i')), idsOf(find('b'))]).toEqual(['new-s', 'new-s'])
  })
})

/** The value of the one custom property, whose name depends on the mode. */
const variableOf = ({ style }) => style.cssText.match(/--[\w-]+: ([^;]*)/)?.[1]
const BOUND = { style: 'b { color: v-bind(color) }' }

// In the build of Vue 3.5 that Node loads, `useCssVars` does nothing.
describeCompiledOnOurs('v-bind() in CSS', ({ component, nextTick, page, ref }) => {
  test.each([
    ['the root', '<b/>'],
    ['each of several roots', '<b/><b v-for="_ in 1"/>'],
    ['the root of a component at the root', '<Bold/>'],
    ['teleported content', '<p><Teleport :to="target"><b/></Teleport></p>'],
  ])('sets and updates the variable on %s', async (_, template) => {
    const [color, target] = [ref('red'), makeContainer()]
    const { findAll } = page(template, { color, target, Bold: component('<b/>') }, BOUND)
    const values = () => new Set([...findAll('b'), ...target.children].map(variableOf))
    await nextTick()
    expect(values()).toEqual(new Set(['red']))
    color.value = 'blue'
    await nextTick()
    expect(values()).toEqual(new Set(['blue']))
  })

  test('the variable is there when onMounted runs', () => {
    const seen = []
    const script =
      'import { onMounted, ref } from "vue"; const el = ref(); onMounted(() => seen.push(variableOf(el.value)))'
    page('<b ref="el"/>', { color: 'red', seen, variableOf }, { ...BOUND, script })
    expect(seen).toEqual(['red'])
  })

  test.each([
    ['its own', '<b v-if="isOn"/><i v-else/>'],
    ["a child's", '<Shy/>'],
  ])('a new root of %s gets it', async (_, template) => {
    const isOn = ref(false)
    const { find } = page(
      template,
      { color: 'red', isOn, Shy: component('<b v-if="isOn"/><i v-else/>', { isOn }) },
      BOUND,
    )
    isOn.value = true
    await tick()
    expect(variableOf(find('b'))).toBe('red')
  })

  test.each(['`top: ${n}px`', '{ top: `${n}px` }'])('it survives a change of :style="%s"', async (style) => {
    const n = ref(1)
    const { find } = page(`<b :style="${style}"/>`, { color: 'red', n }, BOUND)
    n.value++
    await nextTick()
    expect([variableOf(find('b')), find('b').style.top]).toEqual(['red', '2px'])
  })

  test('no value makes it initial', () => {
    expect(variableOf(page('<b/>', { color: null }, BOUND).find('b'))).toBe('initial')
  })
})

// Vue 3.5 does this only in a template that is compiled for a server.
describeCompiledOnOurs('v-bind() in CSS on a server', ({ api, component, nextTick, ref }) => {
  const served = async (template, color) => receive(await serve(api, component(template, { color }, BOUND)))

  test.each(['<b style="top: 0"/>', '<b/><b/>'])('the roots of %s have the variable', async (template) => {
    const { findAll } = await served(template, 'red')
    expect(new Set(findAll('b').map(variableOf))).toEqual(new Set(['red']))
  })

  test.each(['red; top: 1px', 'red"><i>', 'red /*'])(
    'the value %s adds no declaration and no markup',
    async (color) => {
      const { find, findAll } = await served('<b/>', color)
      expect(findAll('*')).toHaveLength(1)
      expect(find('b').getAttribute('style') || '').toBe('')
    },
  )

  test('it follows the state after hydration', async () => {
    const color = ref('red')
    const { find } = await serveAndHydrate(api, component('<b/>', { color }, BOUND))
    color.value = 'blue'
    await nextTick()
    expect(variableOf(find('b'))).toBe('blue')
  })
})
