import { h, nextTick, ref, useCssVars } from 'vue2-composition'
import { render } from '../support'

function renderWithVars(variables, tag = ref('p')) {
  return render({ setup: () => useCssVars(() => variables.value), render: () => tag.value && h(tag.value) })
}

describe('useCssVars', () => {
  test('sets custom properties on the root element, and follows them', async () => {
    const variables = ref({ gap: '2px' })
    const vm = renderWithVars(variables)
    expect(vm.$el.style.cssText).toBe('--gap: 2px;')
    variables.value.gap = '4px'
    await nextTick()
    expect(vm.$el.style.cssText).toBe('--gap: 4px;')
  })

  test.each([{}, { gap: null }])('removes a property, given %p', async (next) => {
    const variables = ref({ gap: '2px' })
    const vm = renderWithVars(variables)
    variables.value = next
    await nextTick()
    expect(vm.$el.style.cssText).toBe('')
  })

  test.each(['p', null])('follows a new root element after %p', async (first) => {
    const tag = ref(first)
    const vm = renderWithVars(ref({ gap: '2px' }), tag)
    tag.value = 'div'
    await nextTick()
    expect(vm.$el.outerHTML).toBe('<div style="--gap: 2px;"></div>')
  })
})
