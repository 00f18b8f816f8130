import { getCurrentInstance, h, nextTick, ref } from 'vue2-composition'
import { inSetup, loadBundle, render, textOf } from '../support'

const components = { Local: { template: '<b><slot /></b>' } }

describe('h', () => {
  test("takes Vue 2's nested data", () => {
    const onPick = jest.fn()
    const Child = { props: ['n'], template: '<i @click="$emit(`pick`)">{{ n }}<slot word="b" /></i>' }
    const data = {
      attrs: { id: 'x' },
      props: { n: 'a' },
      on: { pick: onPick },
      scopedSlots: { default: ({ word }) => word },
    }
    const vm = render({ setup: () => () => h(Child, data) })
    vm.$el.click()
    expect(vm.$el.outerHTML).toBe('<i id="x">ab</i>')
    expect(onPick).toHaveBeenCalled()
  })

  test("resolves a name among the current component's own, in a render option", () => {
    expect(render({ components, render: () => h('Local') }).$el.tagName).toBe('B')
  })

  test('works in a functional component, which renders again with its parent', async () => {
    const text = ref('a')
    const Text = { functional: true, render: () => h('Local', [text.value]) }
    const vm = render({ components, render: () => h('p', [h(Text)]) })
    text.value = 'b'
    await nextTick()
    expect(vm.$el.innerHTML).toBe('<b>b</b>')
  })

  test('can be pinned to an instance', () => {
    const pinned = inSetup(() => h.bind(getCurrentInstance()), { components })
    expect(render({ render: () => pinned('Local') }).$el.tagName).toBe('B')
  })

  test('works outside any component, silently', () => {
    const vnode = h('p', [h({ template: '<i>made early</i>' })])
    expect(textOf(render({ render: () => vnode }))).toBe('made early')
  })

  test('belongs to the owner in a slot function', () => {
    const Card = {
      setup:
        (_, { slots }) =>
        () =>
          h('div', slots.default()),
    }
    const vm = render({ render: () => h(Card, { scopedSlots: { default: () => h('input', { ref: 'field' }) } }) })
    expect(vm.$refs.field.tagName).toBe('INPUT')
  })

  test('says that it needs the plugin', () => {
    expect(() => loadBundle().api.h('p')).toThrow(/h\(\) needs the plugin.*Vue\.use/)
  })
})
