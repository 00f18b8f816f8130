import { ref, useFetch } from '../../../src/nuxt'
import { roundTrip } from '../renderer'

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

const block = (text, name) => ({
  name,
  setup() {
    const shown = ref('')
    useFetch(() => (shown.value = document.querySelector('main') ? 'fetched again' : text))
    return { shown }
  },
  render(h) {
    return h('i', this.shown)
  },
})
const after = (ms, component) => () => wait(ms).then(() => component)

const PAGES = {
  'unnamed, in reverse order': () => [after(20, block('a')), after(0, block('b'))],
  'of one name, in reverse order': () => [after(20, block('a', 'Same')), after(0, block('b', 'Same'))],
  'of two names': () => [after(20, block('a', 'One')), after(0, block('b', 'Two'))],
  'before one that is there at once': () => [after(20, block('a')), block('b')],
}

beforeEach(() => (document.body.innerHTML = ''))

describe.each([
  ['lazy blocks', (_, node) => node],
  ['lazy blocks in <keep-alive>', (h, node) => h('keep-alive', [node])],
])('%s', (_, wrap) => {
  test.each(Object.keys(PAGES))('%s keep their own data', async (name) => {
    const { vm } = await roundTrip(() => {
      const blocks = PAGES[name]()
      return {
        render: (h) =>
          h(
            'p',
            blocks.map((component) => h('b', [wrap(h, h(component))])),
          ),
      }
    })
    await wait(40)
    expect(vm.$children).toHaveLength(2)
    expect(vm.$el.textContent).toBe('ab')
  })
})
