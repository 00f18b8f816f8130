import Vue from 'vue'
import { createApp, h, hasInjectionContext, inject, onUnmounted, ref, watch } from 'vue2-composition'
import { expectWarnings, render, startApp, textOf, tick } from '../support'

const template = '<p />'
const showing = (text) => ({ template: `<i>${text}</i>` })

describe('mount', () => {
  test("gives the root's options and props to a new Vue, and returns it", () => {
    const store = {}
    const vm = createApp({ store, props: ['n'], template: '<p>{{ n }}</p>' }, { n: 3 }).mount()
    expect(vm).toBeInstanceOf(Vue)
    expect(vm.$options.store).toBe(store)
    expect(textOf(vm)).toBe('3')
  })

  test('replaces the element', () => {
    document.body.innerHTML = '<div id="app"></div>'
    createApp(showing('app')).mount('#app')
    expect(document.body.innerHTML).toBe('<i>app</i>')
  })

  test('keeps the element when it is told to hydrate', () => {
    document.body.innerHTML = '<i>app</i>'
    const element = document.body.firstChild
    expect(createApp(showing('app')).mount(element, true).$el).toBe(element)
  })

  test('mounts once a root that has an el option', () => {
    const mounted = jest.fn()
    createApp({ el: document.createElement('div'), mounted, template }).mount()
    expect(mounted).toHaveBeenCalledTimes(1)
  })

  test('returns the same instance a second time, with a warning', () => {
    const app = createApp({ template })
    expect(app.mount()).toBe(app.mount())
    expectWarnings(/is mounted/)
  })
})

describe('unmount', () => {
  test('calls onUnmount, and then destroys the root with its watchers', () => {
    const [n, order] = [ref(0), []]
    const setup = () => {
      watch(n, () => order.push('watcher'), { flush: 'sync' })
      onUnmounted(() => order.push('root'))
    }
    const app = createApp({ setup, template })
    app.onUnmount(() => order.push('app'))
    app.mount()
    app.unmount()
    n.value++
    expect(order).toEqual(['app', 'root'])
  })

  test('leaves the DOM', () => {
    document.body.innerHTML = '<div></div>'
    const app = createApp(showing('app'))
    app.mount('div')
    app.unmount()
    expect(document.body.innerHTML).toBe('<i>app</i>')
  })

  test('warns a second time', () => {
    const app = createApp({ template })
    app.mount()
    app.unmount()
    app.unmount()
    expectWarnings(/not mounted/)
  })
})

describe('what is global', () => {
  test('a plugin gets Vue, and its options', () => {
    const plugin = jest.fn()
    createApp({}).use(plugin, 1)
    expect(plugin.mock.calls).toEqual([[Vue, 1]])
  })

  test('a mixin reaches components outside the app', () => {
    const [{ Vue, createApp }, created] = [startApp(), jest.fn()]
    createApp({}).mixin({ created })
    new Vue()
    expect(created).toHaveBeenCalledTimes(1)
  })

  test("config is Vue's", () => {
    const errorHandler = () => {}
    createApp({}).config.errorHandler = errorHandler
    expect(Vue.config.errorHandler).toBe(errorHandler)
  })
})

test.each([
  ['use', [() => {}]],
  ['mixin', [{}]],
  ['component', ['Chained', {}]],
  ['directive', ['chained', {}]],
  ['provide', ['key', 1]],
])('%s returns the app', (method, args) => {
  const app = createApp({})
  expect(app[method](...args)).toBe(app)
})

describe('components and directives', () => {
  test("an app's own component beats a later global one, and a local one beats both", () => {
    const Local = { components: { AppBadge: showing('local') }, template: '<AppBadge />' }
    const app = createApp({ components: { Local }, template: '<p><app-badge /> <Local /></p>' })
    app.component('AppBadge', showing('own'))
    createApp({}).component('AppBadge', showing('other'))
    expect(textOf(app.mount())).toBe('own local')
  })

  test('outside apps, the last of a name wins', () => {
    for (const text of ['first', 'last']) createApp({}).component('AppLogo', showing(text))
    expect(textOf(render({ template: '<AppLogo />' }))).toBe('last')
  })

  test("an app's own directive wins in its whole tree", () => {
    const Child = { template: '<i v-stamp />' }
    const apps = ['a', 'b'].map((text) =>
      createApp({ render: () => h('p', [h(Child), h(Child)]) }).directive('stamp', (el) => (el.textContent = text)),
    )
    expect(apps.map((app) => textOf(app.mount()))).toEqual(['aa', 'bb'])
  })

  test("asking by name gives the app's own, or else the global one", () => {
    const [own, other] = [{ bind() {} }, { bind() {} }]
    const app = createApp({}).directive('tip', own)
    createApp({}).directive('tip', other)
    expect(app.directive('tip')).toBe(own)
    expect(createApp({}).directive('tip')).toBe(other)
  })
})

describe('provide', () => {
  const Injecting = { setup: () => ({ a: inject('a', 'none') }), template: '<i>{{ a }}</i>' }

  test("reaches the root's setup, in its own app only", () => {
    expect(textOf(createApp(Injecting).provide('a', 1).mount())).toBe('1')
    expect(textOf(createApp(Injecting).mount())).toBe('none')
  })

  test.each([{}, { setup() {} }])("works beside the root's provide function, given %p", (options) => {
    const Child = { inject: ['a', 'b'], template: '<i>{{ a }}{{ b }}</i>' }
    const root = { ...options, provide: () => ({ b: 2 }), render: () => h(Child) }
    expect(textOf(createApp(root).provide('a', 1).mount())).toBe('12')
  })

  test('after the mount reaches later components', () => {
    const app = createApp({ template })
    const parent = app.mount()
    app.provide('a', 'late')
    expect(textOf(render({ ...Injecting, parent }))).toBe('late')
  })

  test('can be injected outside components, in runWithContext', () => {
    const key = Symbol('key')
    const app = createApp({}).provide(key, 'found')
    expect(app.runWithContext(() => inject(key))).toBe('found')
    expect(app.runWithContext(hasInjectionContext)).toBe(true)
    expect(hasInjectionContext()).toBe(false)
  })
})

describe('globalProperties', () => {
  function mountWith(properties, root) {
    const app = createApp(root)
    Object.assign(app.config.globalProperties, properties)
    return app.mount()
  }

  test("reach each component of their app, and no other app's", () => {
    const root = { render: () => h(showing('{{ $site }}')) }
    expect(['a', 'b'].map(($site) => textOf(mountWith({ $site }, root)))).toEqual(['a', 'b'])
  })

  test.each([
    ['a binding', { setup: () => ({ b: 'own' }) }],
    ['a prop', { props: { b: { default: 'own' } } }],
    ['a computed', { computed: { b: () => 'own' } }],
    ['data', { data: () => ({ b: 'own' }) }],
  ])('yield to %s', (_, options) => {
    const Child = { ...options, template: '<p>{{ a }} {{ b }}</p>' }
    expect(textOf(mountWith({ a: 'app', b: 'app' }, { render: () => h(Child) }))).toBe('app own')
  })

  test('stay off Vue, since plugins take them as a sign of Vue 3', () => {
    mountWith({ a: 1 }, { template })
    expect('globalProperties' in Vue.config).toBe(false)
    expect('runWithContext' in Vue).toBe(false)
    expect('a' in new Vue()).toBe(false)
  })
})

test("a component that an app registers after its mount is the app's own in later components", async () => {
  const { createApp, ref } = startApp()
  const count = ref(1)
  const Row = { template: '<b><Early /><Late v-if="$parent.count > 1" /></b>' }
  const root = { components: { Row }, setup: () => ({ count }), template: '<p><Row :key="count" /></p>' }
  const app = createApp(root).component('Early', showing('early'))
  const vm = app.mount()
  app.component('Late', showing(' own'))
  createApp({}).component('Late', showing(' other'))
  count.value++
  await tick()
  expect(textOf(vm)).toBe('early own')
})
