// What libraries read from a vnode, and from an instance.
import * as ours from 'vue2-composition/v3'
import { describeOnBoth, showInVue2 } from '../support'

describeOnBoth('the fields of a vnode', ({ defineComponent, getCurrentInstance, h, ref, show }) => {
  const Empty = defineComponent({ render: () => null })

  test.each([
    ['an empty element', () => h('b'), 1],
    ['an element with text', () => h('b', 'a'), 9],
    ['an element with a list', () => h('b', ['a']), 17],
    ['a function component', () => h(() => null), 2],
    ['a component with slots', () => h(Empty, null, { default: () => 'a' }), 36],
  ])('shapeFlag tells %s', (_, make, flag) => {
    let node
    show(() => (node = make()))
    expect(node.shapeFlag).toBe(flag)
  })

  test('props may be replaced before it is mounted', () => {
    const render = () => Object.assign(h('b', { id: 'a' }), { props: { title: 'b' } })
    expect(show(render).html()).toBe('<b title="b"></b>')
  })

  test('the subTree of several roots lists them', () => {
    const { vm, findAll } = show(() => [h('b'), h('i')])
    expect(vm.$.subTree.children.map((node) => node.el)).toEqual(findAll('*'))
  })

  test('a library may assign what an instance exposes', () => {
    const child = ref()
    const Child = defineComponent(() => {
      getCurrentInstance().exposed = { n: ref(1) }
      return () => null
    })
    show(() => h(Child, { ref: child }))
    expect(child.value.n).toBe(1)
  })
})

test("a vnode from a Vue 2 template's slot has el, ctx and component", () => {
  let nodes
  const Box = ours.defineComponent(
    (_, { slots }) =>
      () =>
        ours.h('p', (nodes = slots.default())),
  )
  const components = { Box, Old: { template: '<b/>' } }
  const { vm, find } = showInVue2({ components, template: '<box><old ref="old"/></box>' })
  const [{ el, ctx, component }] = nodes
  expect([el, ctx.uid, component.uid]).toEqual([find('b'), vm.$.uid, vm.$refs.old.$.uid])
})

describeOnBoth("the children of a component's vnode", ({ defineComponent, h, show }) => {
  test('are its slots, and no instance of Array', () => {
    let node
    show(() => (node = h(defineComponent({ render: () => null }), null, { body: () => 'a' })))
    expect(node.children.body).toBeInstanceOf(Function)
    expect(node.children instanceof Array).toBe(false)
  })
})
