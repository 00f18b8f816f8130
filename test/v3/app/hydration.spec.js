import { createSSRApp, defineComponent, h, nextTick, ref } from 'vue2-composition/v3'
import { makeContainer } from '../support'

function hydrate(html, render) {
  const container = Object.assign(makeContainer(), { innerHTML: html })
  const element = container.firstChild
  createSSRApp({ render }).mount(container)
  return { container, element }
}

test("createSSRApp keeps the server's elements", async () => {
  const text = ref('a')
  const { container, element } = hydrate('<p data-server-rendered="true">a</p>', () => h('p', text.value))
  text.value = 'b'
  await nextTick()
  expect(container.firstChild).toBe(element)
  expect(element.outerHTML).toBe('<p>b</p>')
})

test('text roots hydrate, though the browser has joined them with the text after them', async () => {
  const first = ref('a')
  const Word = defineComponent({ props: ['text'], setup: (props) => () => props.text })
  const { element } = hydrate('<p>ab!</p>', () => h('p', [h(Word, { text: first.value }), h(Word, { text: 'b' }), '!']))
  first.value = 'A'
  await nextTick()
  expect(element.isConnected && element.textContent).toBe('Ab!')
})
