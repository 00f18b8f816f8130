import * as ours from 'vue2-composition/v3'
import { receive, serve, serveInVue2 } from '../serve'
import { describeOnBoth, enter, fire, showInVue2, testAfter260 } from '../support'

describeOnBoth('what falls through', (api) => {
  const { defineComponent, getCurrentInstance, h, nextTick, ref, show } = api

  describe.each([
    ['h', { render: () => h('b', { title: 'own' }) }],
    ['a template option', { template: '<b title="own"/>' }],
  ])('to a root from %s', (_, options) => {
    test.each([null, undefined])("%s takes the root's attribute away", (title) => {
      expect(show(() => h(defineComponent({ ...options }), { title })).markup()).toBe('<b></b>')
    })
  })

  test('instance.attrs stays one object, which is current', async () => {
    const [id, seen] = [ref('a'), []]
    const Child = defineComponent(() => () => void seen.push(getCurrentInstance().attrs))
    show(() => h(Child, { id: id.value }))
    id.value = 'b'
    await nextTick()
    expect(seen[1]).toBe(seen[0])
    expect(seen[0].id).toBe('b')
  })

  test('on a server, v-bind="$attrs" writes one class and one style', async () => {
    const Child = defineComponent({
      inheritAttrs: false,
      template: '<p><b class="own" style="left: 0" v-bind="$attrs"/></p>',
    })
    const html = await serve(api, () => h(Child, { class: 'given', style: { top: 0 } }))
    expect(receive(html).markup()).toBe('<p><b class="own given" style="left: 0px; top: 0px;"></b></p>')
    expect(html.match(/class=|style=/g)).toHaveLength(2)
  })
})

describeOnBoth(
  'a write to a model that its parent refuses',
  ({ createApp, defineComponent, h, nextTick, show, useModel }) => {
    const counter = (props) =>
      defineComponent({
        props,
        setup(given) {
          const model = useModel(given, 'modelValue')
          return () => h('b', { onClick: () => model.value++ }, model.value)
        },
      })
    const refusing = { modelValue: 1, 'onUpdate:modelValue'() {} }

    async function textAfterClick(container) {
      fire(container.querySelector('b'), 'click')
      await nextTick()
      return container.textContent
    }

    test('is dropped when the listener is a declared prop', async () => {
      const Counter = counter(['modelValue', 'onUpdate:modelValue'])
      expect(await textAfterClick(show(() => h(Counter, refusing)).container)).toBe('1')
    })

    test('is dropped when the listener is a prop of the root', async () => {
      const container = document.createElement('div')
      createApp(counter(['modelValue']), refusing).mount(container)
      expect(await textAfterClick(container)).toBe('1')
    })
  },
)

describe('a wrapper with v-bind="$attrs" and v-on="$listeners"', () => {
  const OldInput = { props: ['value'], template: `<input :value="value" @input="$emit('input', $event.target.value)">` }
  const wrapperOf = (tag) =>
    ours.defineComponent({
      inheritAttrs: false,
      components: { OldInput },
      template: `<p><${tag} v-bind="$attrs" v-on="$listeners"/></p>`,
    })

  describe.each(['input', 'old-input'])('around <%s>', (tag) => {
    test("calls a Vue 2 parent's listener once", () => {
      const { vm, find } = showInVue2({
        components: { Wrapper: wrapperOf(tag) },
        data: { n: 0 },
        template: '<wrapper @input="n++"/>',
      })
      enter(find('input'), 'a')
      expect(vm.n).toBe(1)
    })

    test('calls a listener from h once', () => {
      const [Wrapper, onInput] = [wrapperOf(tag), jest.fn()]
      enter(showInVue2({ render: () => ours.h(Wrapper, { onInput }) }).find('input'), 'a')
      expect(onInput).toHaveBeenCalledTimes(1)
    })
  })

  testAfter260("keeps a Vue 2 parent's v-model working", () => {
    const { vm, find } = showInVue2({
      components: { Wrapper: wrapperOf('old-input') },
      data: { text: 'a' },
      template: '<wrapper v-model="text"/>',
    })
    enter(find('input'), `${find('input').value}b`)
    expect(vm.text).toBe('ab')
  })

  test("writes a Vue 2 parent's class and style once on a server", async () => {
    const html = await serveInVue2({
      components: { Wrapper: wrapperOf('b') },
      template: '<div><wrapper class="a" :style="{ top: 0 }"/></div>',
    })
    expect(receive(html).markup()).toBe('<div><p><b class="a" style="top: 0px;"></b></p></div>')
  })
})

describeOnBoth('props that are copied by their own property names', ({ defineComponent, h, show }) => {
  test('give no other attribute', () => {
    const copy = (props) => Object.fromEntries(Object.getOwnPropertyNames(props).map((name) => [name, props[name]]))
    const Child = defineComponent((props) => () => h('p', copy(props)), { props: ['id'] })
    expect(show(() => h(Child, { id: 'a' })).html()).toBe('<p id="a"></p>')
  })
})
