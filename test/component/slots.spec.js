import { h, nextTick, ref, useSlots } from 'vue2-composition'
import { inSetup, render, textOf } from '../support'

function renderWithSlots(content, use, bindings = {}) {
  let result
  const Child = { setup: (_, { slots }) => void (result = use(slots)), template: '<div><slot name="foot" /></div>' }
  render({ components: { Child }, setup: () => bindings, template: `<Child>${content}</Child>` })
  return result
}

describe('slots', () => {
  const content = 'text<template #row="{ id }">row {{ id }}</template>'

  test('is what useSlots() gives', () => {
    const [fromContext, fromHelper] = inSetup((_, { slots }) => [slots, useSlots()])
    expect(fromHelper).toBe(fromContext)
  })

  test('has a key for each slot that was passed, already during setup', () => {
    expect(renderWithSlots(content, Object.keys).sort()).toEqual(['default', 'row'])
  })

  test('renders a plain slot during setup', () => {
    expect(renderWithSlots(content, (slots) => slots.default()[0].text)).toBe('text')
  })

  test('renders a scoped slot during setup, with or without props', () => {
    expect(renderWithSlots(content, (slots) => slots.row({ id: 7 })[0].text)).toBe('row 7')
    expect(renderWithSlots(content, (slots) => slots.row()[0].text)).toBe('row ')
  })

  test.each([
    ['scoped', '<template v-if="hasFoot" #foot>end</template>'],
    ['plain', '<i v-if="hasFoot" slot="foot">end</i>'],
  ])('gains and loses a %s slot in a component with a template', async (_, content) => {
    const hasFoot = ref(false)
    const slots = renderWithSlots(content, (slots) => slots, { hasFoot })
    hasFoot.value = true
    await nextTick()
    expect(slots.foot).toEqual(expect.any(Function))
    hasFoot.value = false
    await nextTick()
    expect(slots).not.toHaveProperty('foot')
  })

  test('renders the latest content', async () => {
    const text = ref('a')
    const Card = {
      setup:
        (_, { slots }) =>
        () =>
          h('div', slots.default()),
    }
    const vm = render({ components: { Card }, setup: () => ({ text }), template: '<Card>{{ text }}</Card>' })
    text.value = 'b'
    await nextTick()
    expect(textOf(vm)).toBe('b')
  })
})
