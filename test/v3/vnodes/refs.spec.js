import { cloneVNode, defineComponent, ref } from 'vue2-composition/v3'
import { describeOnBoth, showInVue2 } from '../support'

describeOnBoth('the ref of a vnode', ({ cloneVNode, defineComponent, h, nextTick, ref, show }) => {
  const Label = defineComponent({
    props: ['text'],
    render() {
      return h('b', this.text)
    },
  })

  test('with mergeRef, cloneVNode fills both refs', () => {
    const [own, added] = [ref(), ref()]
    const { find } = show(() => cloneVNode(h('b', { ref: own }), { ref: added }, true))
    expect([own.value, added.value]).toEqual([find('b'), find('b')])
  })

  test('without mergeRef, it fills the new one only', () => {
    const [own, added] = [ref(), ref()]
    const { find } = show(() => cloneVNode(h('b', { ref: own }), { ref: added }))
    expect([own.value, added.value]).toEqual([undefined, find('b')])
  })

  test("a merged name and list stay those of the slot's owner", async () => {
    const [ids, added] = [ref('ab'), jest.fn()]
    const Cloner = defineComponent(
      (_, { slots }) =>
        () =>
          h(
            'p',
            slots.default().map((node) => cloneVNode(node, { ref: added }, true)),
          ),
    )
    const { vm } = show(() =>
      h(Cloner, () => Array.from(ids.value, (id) => h('b', { key: id, id, ref: 'items', ref_for: true }))),
    )
    ids.value = 'bc'
    await nextTick()
    expect(vm.$refs.items.map(({ id }) => id).sort()).toEqual(['b', 'c'])
  })

  test('a component that cloneVNode has given a ref still gets new props', async () => {
    const [word, label] = [ref('a'), ref()]
    const { text } = show(() => cloneVNode(h(Label, { text: word.value }), { ref: (held) => (label.value = held) }))
    word.value = 'b'
    await nextTick()
    expect([text(), label.value.text]).toEqual(['b', 'b'])
  })

  test('a function works in a component with no setup', () => {
    const set = jest.fn()
    const { find } = show(defineComponent({ render: () => h('b', { ref: set }) }))
    expect(set.mock.calls[0][0]).toBe(find('b'))
  })

  test('a function works in a template option with no setup', () => {
    const seen = []
    const { find } = show(
      defineComponent({ methods: { set: (held) => seen.push(held) }, template: '<p><b :ref="set"/></p>' }),
    )
    expect(seen).toEqual([find('b')])
  })

  test('one that is swapped for another is emptied', async () => {
    const [first, second, isFirst] = [ref(), ref(), ref(true)]
    const { find } = show(() => h('b', { ref: isFirst.value ? first : second }))
    isFirst.value = false
    await nextTick()
    expect([first.value, second.value]).toEqual([null, find('b')])
  })

  test('one on a root survives attributes that fall through', () => {
    const root = ref()
    const { find } = show(() =>
      h(
        defineComponent(() => () => h('b', { ref: root })),
        { id: 'a' },
      ),
    )
    expect(root.value).toBe(find('#a'))
  })
})

describe("cloneVNode of a node from a Vue 2 template's slot", () => {
  function cloning(content, extra, mergeRef) {
    const Cloner = defineComponent(
      (_, { slots }) =>
        () =>
          cloneVNode(slots.default()[0], extra, mergeRef),
    )
    const components = { Cloner, Old: { props: ['text'], template: '<b>{{ text }}</b>' } }
    return showInVue2({ components, data: { text: 'a' }, template: `<p><cloner>${content}</cloner></p>` })
  }

  test('fills both refs with mergeRef', () => {
    const added = ref()
    const { vm, find } = cloning('<b ref="own"/>', { ref: added }, true)
    expect([vm.$refs.own, added.value]).toEqual([find('b'), find('b')])
  })

  test('leaves a component with a new ref its updates', async () => {
    const added = ref()
    const { vm, text } = cloning('<old :text="text"/>', { ref: added })
    vm.text = 'b'
    await vm.$nextTick()
    expect([text(), added.value.text]).toEqual(['b', 'b'])
  })

  test('takes away an attribute for null', () => {
    expect(cloning('<b id="a"/>', { id: null }).html()).toBe('<p><b></b></p>')
  })
})
