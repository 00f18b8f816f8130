import Vue from 'vue'
import { createApp, defineAsyncComponent, h, ref, useId } from 'vue2-composition'
import { inSetup, render, tick, times } from '../support'

const Field = {
  inheritAttrs: false,
  setup() {
    const id = useId()
    return () => h('input', { attrs: { id } })
  },
}
const idsIn = (vm) => [...vm.$el.querySelectorAll('input')].map((input) => input.id)
const Form = { render: () => h('form', [h(Field), h('p', [h(Field)])]) }

describe('useId', () => {
  test('gives another id for each call', () => {
    expect(inSetup(() => [useId(), useId()])).toEqual(['v-0', 'v-1'])
  })

  test('counts in each app by itself', () => {
    expect(idsIn(render(Form))).toEqual(['v-0', 'v-1'])
    expect(idsIn(render(Form))).toEqual(['v-0', 'v-1'])
  })

  test("starts with the app's prefix", () => {
    const app = createApp(Form)
    app.config.idPrefix = 'shop'
    expect(idsIn(app.mount())).toEqual(['shop-0', 'shop-1'])
  })

  test('hydrates to the ids of the server, though an async component comes first', async () => {
    const ids = []
    const Counted = {
      setup() {
        ids.push(useId())
        return { id: ids.at(-1) }
      },
      template: '<input :id="id">',
    }
    const Lazy = defineAsyncComponent(async () => ({ setup: () => void ids.push(useId()), render: () => h(Counted) }))
    // As useId.server.spec.js renders it.
    document.body.innerHTML =
      '<p data-server-rendered="true"><input id="v-1" data-use-id="0 1"><input id="v-2" data-use-id="2"></p>'
    const fieldCount = ref(1)
    new Vue({ render: () => h('p', [h(Lazy), ...times(fieldCount.value, () => h(Counted))]) }).$mount('p')
    await tick()
    fieldCount.value++
    await tick()
    expect(ids).toEqual(['v-2', 'v-0', 'v-1', 'v-c0'])
    expect(document.body.innerHTML).toBe('<p><input id="v-1"><input id="v-2"><input id="v-c0"></p>')
  })
})
