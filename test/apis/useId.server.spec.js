import { defineAsyncComponent, h, onServerPrefetch, useId } from 'vue2-composition'
import { tick } from '../support'
import { renderPage } from '../support/server'

const fieldThatWaits = (wait) => ({
  inheritAttrs: false,
  setup() {
    const id = useId()
    if (wait) onServerPrefetch(wait)
    return () => h('input', { attrs: { id } })
  },
})

test('useId writes the ids on the root element, for hydration', async () => {
  const Field = fieldThatWaits()
  const Lazy = defineAsyncComponent(async () => ({ setup: () => void useId(), render: () => h(Field) }))
  expect(await renderPage({ render: () => h('p', [h(Lazy), h(Field)]) })).toBe(
    '<p data-server-rendered="true"><input id="v-1" data-use-id="0 1"><input id="v-2" data-use-id="2"></p>',
  )
})

test('overlapping renders get the same ids', async () => {
  const renderForm = (Field) => renderPage({ render: () => h('p', [h(Field), h(Field)]) })
  const pages = await Promise.all([tick, async () => {}].map((wait) => renderForm(fieldThatWaits(wait))))
  for (const page of pages) expect(page.match(/v-\d+/g)).toEqual(['v-0', 'v-1'])
})
