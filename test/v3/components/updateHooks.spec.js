import { defineComponent, nextTick } from 'vue2-composition/v3'
import { describeOnBoth, showInVue2 } from '../support'

describeOnBoth('the hooks of an update', ({ defineComponent, h, nextTick, onBeforeUpdate, onUpdated, ref, show }) => {
  test('run for a new prop that the render does not read, and not for the same props', async () => {
    const [n, other, calls] = [ref(0), ref(0), []]
    const Child = defineComponent({
      props: ['n'],
      setup(props) {
        onBeforeUpdate(() => calls.push(`before ${props.n}`))
        onUpdated(() => calls.push(`after ${props.n}`))
        return () => null
      },
    })
    show(() => h('p', [other.value, h(Child, { n: n.value })]))
    other.value++
    await nextTick()
    expect(calls).toEqual([])
    n.value++
    await nextTick()
    expect(calls).toEqual(['before 1', 'after 1'])
  })
})

test('the hooks of an update run for such a prop from a Vue 2 parent too', async () => {
  const updated = jest.fn()
  const components = { Child: defineComponent({ props: ['n'], updated, render: () => null }) }
  const { vm } = showInVue2({ components, data: { n: 0, other: 0 }, template: '<p>{{ other }}<Child :n="n"/></p>' })
  vm.other++
  await nextTick()
  expect(updated).toHaveBeenCalledTimes(0)
  vm.n++
  await nextTick()
  expect(updated).toHaveBeenCalledTimes(1)
})
