import { mount } from '@vue/test-utils'
import Vue from 'vue'
import {
  createApp,
  defineAsyncComponent,
  defineComponent,
  h,
  inject,
  nextTick,
  ref,
  useCssVars,
  useId,
  useModel,
  version,
  warn,
} from 'vue2-composition'
import { version as packageVersion } from '../../package.json'
import { expectLogs, render, tick } from '../support'

describe('createApp', () => {
  test("an app's asset beats a global one, and a local one beats both", () => {
    const tag = (text) => ({ render: () => h('i', text) })
    const Local = { components: { AppBadge: tag('local') }, template: '<AppBadge />' }
    const app = createApp({ components: { Local }, template: '<p><app-badge /><Local /></p>' }).component(
      'AppBadge',
      tag('own'),
    )
    createApp({}).component('AppBadge', tag('other'))
    expect([app.mount().$el.textContent, render({ template: '<AppBadge />' }).$el.textContent]).toEqual([
      'ownlocal',
      'other',
    ])
  })

  test('provides reach the root, beside its own', () => {
    const Child = { inject: ['a', 'b'], template: '<i>{{ a }}{{ b }}</i>' }
    const root = {
      components: { Child },
      props: ['c'],
      provide: () => ({ b: 2 }),
      setup: () => ({ a: inject('a') }),
      template: '<p>{{ a }}<Child />{{ c }}</p>',
    }
    expect(createApp(root, { c: 3 }).provide('a', 1).mount().$el.textContent).toBe('1123')
  })

  test('global properties stay off Vue, and yield to a binding', () => {
    const app = createApp({ setup: () => ({ b: 'own' }), template: '<p>{{ a }} {{ b }}</p>' })
    Object.assign(app.config.globalProperties, { a: 'app', b: 'app' })
    expect([app.mount().$el.textContent, 'globalProperties' in Vue.config, 'a' in new Vue()]).toEqual([
      'app own',
      false,
      false,
    ])
  })

  test('a plugin gets Vue, and mounting twice or unmounting twice warns', () => {
    const plugin = jest.fn()
    const app = createApp({ template: '<p />' }).use(plugin, 1)
    expect([plugin.mock.calls, app.mount() === app.mount()]).toEqual([[[Vue, 1]], true])
    app.unmount()
    app.unmount()
    expectLogs(/is mounted/, /not mounted/)
  })
})

describe('defineAsyncComponent', () => {
  test('shows a placeholder, retries, and unwraps a module', async () => {
    const loader = jest
      .fn()
      .mockRejectedValueOnce('offline')
      .mockResolvedValue({ __esModule: true, default: { template: '<b>done</b>' } })
    const onError = jest.fn((_, retry) => retry())
    const Lazy = defineAsyncComponent({ loader, onError, delay: 0, loadingComponent: { template: '<i>wait</i>' } })
    const vm = render({ render: () => h('p', [h(Lazy)]) })
    expect(vm.$el.textContent).toBe('wait')
    await tick()
    expect([vm.$el.textContent, onError.mock.calls[0][0].message, onError.mock.calls[0][3]]).toEqual([
      'done',
      'offline',
      1,
    ])
  })

  test('shows the error component', async () => {
    const Lazy = defineAsyncComponent({
      loader: () => Promise.reject(new Error('gone')),
      errorComponent: { template: '<i>sorry</i>' },
    })
    const vm = render({ render: () => h('p', [h(Lazy)]) })
    await tick()
    expect(vm.$el.textContent).toBe('sorry')
    expectLogs(/gone/)
  })
})

describe('useModel', () => {
  const field = (keep) => ({
    props: ['value'],
    setup: (props) => void keep(useModel(props, 'value')),
    template: '<i />',
  })

  test('works with v-model', async () => {
    let model
    const vm = render({
      components: { Field: field((made) => ([model] = made)) },
      data: { text: 'a' },
      template: '<Field v-model="text" />',
    })
    model.value = 'b'
    await nextTick()
    expect([vm.text, model.value]).toEqual(['b', 'b'])
    model.value = 'c'
    model.value = 'b'
    expect(vm.text).toBe('b')
  })

  test('keeps the value itself when the parent does not bind it', () => {
    let model
    const wrapper = mount(field((made) => (model = made)))
    model.value = 'b'
    expect([model.value, wrapper.emitted('update:value')]).toEqual(['b', [['b']]])
  })
})

test('useCssVars follows a new root element', async () => {
  const tag = ref('p')
  const vm = render({ setup: () => (useCssVars(() => ({ gap: '2px' })), () => h(tag.value)) })
  tag.value = 'div'
  await nextTick()
  expect(vm.$el.outerHTML).toBe('<div style="--gap: 2px;"></div>')
})

test('useId hydrates to the ids of the server, though an async component comes first', async () => {
  const ids = []
  const Field = {
    inheritAttrs: false,
    setup: () => ((id) => (ids.push(id), () => h('input', { attrs: { id } })))(useId()),
  }
  const Wrapper = { setup: () => (ids.push(useId()), () => h(Field)) }
  const Lazy = defineAsyncComponent(async () => Wrapper)
  // As the server renders it: see the test of the same page in test/node.
  document.body.innerHTML =
    '<p data-server-rendered="true"><input id="v-1" data-use-id="0 1"><input id="v-2" data-use-id="2"></p>'
  const isLate = ref(false)
  new Vue({ render: () => h('p', [h(Lazy), h(Field), isLate.value ? h(Field) : null].filter(Boolean)) }).$mount('p')
  await tick()
  isLate.value = true
  await tick()
  expect(ids).toEqual(['v-2', 'v-0', 'v-1', 'v-c0'])
  expect(document.body.innerHTML).toBe('<p><input id="v-1"><input id="v-2"><input id="v-c0"></p>')
})

test('defineComponent returns its argument, warn warns, and version is the package version', () => {
  const options = {}
  warn('mind this')
  expect([defineComponent(options) === options, version]).toEqual([true, packageVersion])
  expectLogs(/mind this/)
})
