import { BaseTransition, defineComponent, h, nextTick, ref, Transition } from 'vue2-composition/v3'
import { showInVue2 } from '../support'

test("Transition gives a Vue 2 template Vue 3's class names", async () => {
  const template = '<p><fade name="fade"><b v-if="isOn"/></fade></p>'
  const { vm, find } = showInVue2({ components: { Fade: Transition }, data: { isOn: false }, template })
  vm.isOn = true
  await nextTick()
  expect(find('b').classList).toContain('fade-enter-from')
})

test("attributes fall through Vue 2's <transition> at the root of a template option", () => {
  const Child = defineComponent({ template: '<transition><b/></transition>' })
  expect(showInVue2({ render: () => h(Child, { id: 'a' }) }).html()).toBe('<b id="a"></b>')
})

test('BaseTransition calls its hooks, and sets no class', async () => {
  const [isOn, onEnter] = [ref(false), jest.fn()]
  const { find } = showInVue2({ render: () => h('p', [h(BaseTransition, { onEnter }, () => isOn.value && h('b'))]) })
  isOn.value = true
  await nextTick()
  expect([onEnter.mock.calls[0][0], find('b').className]).toEqual([find('b'), ''])
})
