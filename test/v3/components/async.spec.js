import { defineAsyncComponent as defineInMain } from 'vue2-composition'
import { collectErrors, logs, tick } from '../../support'
import { describeOnBoth, showInVue2 } from '../support'

const failing = () => Promise.reject(new Error('offline'))

describeOnBoth('an async component', ({ defineAsyncComponent, defineComponent, h, onErrorCaptured, ref, show }) => {
  const errorComponent = defineComponent((props) => () => h('b', props.error.message), { props: ['error'] })

  async function load(source, props, slots) {
    const [Lazy, errors] = [defineAsyncComponent(source), []]
    const view = show(
      () => h('p', ['(', h(Lazy, props, slots), ')']),
      (app) => (app.config.errorHandler = (error) => errors.push(error.message)),
    )
    await tick().then(tick)
    // Vue 2 adds a warning of its own.
    expect(logs.splice(0).filter((log) => !/Failed to resolve async component/.test(log))).toEqual([])
    return { ...view, errors }
  }

  test('gives its errorComponent the error', async () => {
    expect((await load({ loader: failing, errorComponent })).text()).toBe('(offline)')
  })

  test('gives its errorComponent an error for a timeout', async () => {
    expect((await load({ loader: () => new Promise(() => {}), timeout: 0, errorComponent })).text()).toMatch(
      /timed out after 0ms/,
    )
  })

  test("a failed load reaches the app's handler, once", async () => {
    expect((await load(failing)).errors).toEqual(['offline'])
  })

  test('a failed load reaches onErrorCaptured', async () => {
    const [Lazy, errors] = [defineAsyncComponent(failing), []]
    show(defineComponent(() => (onErrorCaptured((error) => !errors.push(error.message)), () => h('p', [h(Lazy)]))))
    await tick()
    logs.length = 0
    expect(errors).toEqual(['offline'])
  })

  test.each([
    ['a function', (props) => h('b', props.text)],
    ['a module with a function', { __esModule: true, default: (props) => h('b', props.text) }],
    ['several roots', defineComponent((props) => () => [h('b', props.text), h('i')], { props: ['text'] })],
  ])('renders %s', async (_, loaded) => {
    expect((await load(async () => loaded, { text: 'a' })).text()).toBe('(a)')
  })

  test('passes on slots and a ref', async () => {
    const box = ref()
    const Box = defineComponent((_, { slots, expose }) => (expose({ n: 1 }), () => h('b', slots.row({ n: 2 }))))
    const { text } = await load(async () => Box, { ref: box }, { row: ({ n }) => n })
    expect([box.value.n, text()]).toEqual([1, '(2)'])
  })
})

test("a failed load of the main entry reaches Vue's handler", async () => {
  const errors = collectErrors()
  showInVue2({ components: { Lazy: defineInMain(failing) }, template: '<p><lazy/></p>' })
  await tick()
  logs.length = 0
  expect(errors).toEqual([expect.stringMatching(/offline/)])
})
