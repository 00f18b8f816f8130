import { h, nextTick, onUnmounted, onUpdated, reactive, ref, useTemplateRef } from 'vue2-composition'
import { collectErrors, fail, render, tick } from '../support'

const texts = (list) => list.map((element) => element.textContent).sort()

test('a binding, useTemplateRef and a ref object each follow v-for, with one render', async () => {
  const ids = ref(['a', 'b'])
  const [named, object] = [ref([]), ref([])]
  const updated = jest.fn()
  let viaHelper
  const vm = render({
    setup: () => (onUpdated(updated), (viaHelper = useTemplateRef('named')), { ids, named, holder: { object } }),
    template: '<p><i v-for="id in ids" :key="id" ref="named"><b :ref="holder.object">{{ id }}</b></i></p>',
  })
  ids.value = ['c', 'b']
  await tick()
  expect([named.value, viaHelper.value, object.value, vm.$refs.named].map(texts)).toEqual(Array(4).fill(['b', 'c']))
  expect([updated.mock.calls.length, Object.keys(vm.$refs)]).toEqual([1, ['named']])
})

test('a binding keeps its element for onUnmounted', () => {
  const box = ref(null)
  let seen
  render({
    setup: () => (onUnmounted(() => (seen = box.value.tagName)), { box }),
    template: '<p ref="box" />',
  }).$destroy()
  expect(seen).toBe('P')
})

test('a reactive object is not overwritten by a ref of its name', () => {
  const form = reactive({ name: 'a' })
  const vm = render({ setup: () => ({ form }), template: '<form ref="form" />' })
  expect([vm.form === form, vm.$refs.form.tagName]).toEqual([true, 'FORM'])
})

test('a function ref is called on each render, and with null when its element is reused without it', async () => {
  const step = ref(0)
  const seen = []
  render({
    setup: () => () =>
      h('p', { class: `c${step.value}`, ref: step.value < 2 ? (el) => seen.push(el && el.tagName) : undefined }),
  })
  for (const value of [1, 2]) {
    step.value = value
    await nextTick()
  }
  expect(seen).toEqual(['P', 'P', null])
})

test('a ref object moves to the element that takes its place', async () => {
  const [tag, target] = [ref('i'), ref(null)]
  render({ setup: () => () => h('p', [h(tag.value, { ref: target })]) })
  tag.value = 'b'
  await nextTick()
  expect(target.value.tagName).toBe('B')
})

test('a ref object gets a component that renders nothing, and loses it after further renders', async () => {
  const [step, target] = [ref(0), ref(null)]
  const Empty = { render: () => null }
  const vm = render({ setup: () => () => h('p', step.value < 2 ? [h(Empty, { ref: target })] : []) })
  step.value = 1
  await nextTick()
  expect(target.value).toBe(vm.$children[0])
  step.value = 2
  await nextTick()
  expect(target.value).toBe(null)
})

test('h in a slot function belongs to the owner', () => {
  const Card = {
    setup:
      (_, { slots }) =>
      () =>
        h('div', slots.default()),
  }
  const vm = render({ render: () => h(Card, { scopedSlots: { default: () => h('input', { ref: 'field' }) } }) })
  expect(vm.$refs.field.tagName).toBe('INPUT')
})

test('a function ref that throws is reported, and the patch goes on', () => {
  const errors = collectErrors()
  const vm = render({ setup: () => () => h('p', [h('i', { ref: () => fail('oops') }), 'rest']) })
  expect([errors, vm.$el.textContent]).toEqual([['template ref: oops'], 'rest'])
})
