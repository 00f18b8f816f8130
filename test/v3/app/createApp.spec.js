import Vue from 'vue'
import VueRouter from 'vue-router'
import * as classic from 'vue2-composition'
import * as api from 'vue2-composition/v3'
import Vuex from 'vuex'
import { collectErrors, expectWarnings, fail, isDevelopment, logs, tick } from '../../support'
import { describeOnBoth, htmlOf, makeContainer, show, showInVue2 } from '../support'

describeOnBoth('createApp', ({ createApp, defineComponent, getCurrentInstance, h, inject, onMounted, show }) => {
  test('mount fills the element, and unmount empties it', () => {
    const container = Object.assign(makeContainer(), { innerHTML: 'loading' })
    const app = createApp({ render: () => h('p') })
    app.mount(container)
    expect(container.outerHTML).toBe('<div data-v-app=""><p></p></div>')
    app.unmount()
    expect(container.innerHTML).toBe('')
  })

  test("a root with no render takes the element's content as its template", () => {
    const container = Object.assign(makeContainer(), { id: 'target', innerHTML: '<p>{{ n }}</p>' })
    createApp({ setup: () => ({ n: 1 }) }).mount('#target')
    container.remove()
    expect(htmlOf(container)).toBe('<p>1</p>')
  })

  test("the element's content may be text alone", () => {
    const container = Object.assign(makeContainer(), { innerHTML: ' {{ n }} ' })
    createApp({ setup: () => ({ n: 1 }) }).mount(container)
    expect(container.textContent.trim()).toBe('1')
  })

  test('the root is in the page when it is mounted', () => {
    let isConnected
    show({
      setup: () => (onMounted(() => (isConnected = !!document.querySelector('#late'))), () => h('p', { id: 'late' })),
    })
    expect(isConnected).toBe(true)
  })

  test('root props are props, attributes and listeners', () => {
    const [container, onClose] = [makeContainer(), jest.fn()]
    const Dialog = {
      props: ['text'],
      emits: ['close'],
      setup: (props, { emit }) => (emit('close', 1), () => h('p', props.text)),
    }
    createApp(Dialog, { text: 'a', id: 'x', onClose }).mount(container)
    expect(htmlOf(container)).toBe('<p id="x">a</p>')
    expect(onClose.mock.calls).toEqual([[1]])
  })

  test('the root may be a function', () => {
    const container = makeContainer()
    createApp((props) => h('p', props.text), { text: 'a' }).mount(container)
    expect(htmlOf(container)).toBe('<p>a</p>')
  })

  test('mount returns what the root exposed', () => {
    const { vm } = show({ setup: (_, { expose }) => (expose({ shown: 1 }), { hidden: 2 }), render: () => h('p') })
    expect({ shown: vm.shown, hidden: vm.hidden }).toEqual({ shown: 1, hidden: undefined })
  })

  test('a plugin gets the app and its options', () => {
    const [app, install] = [createApp({}), jest.fn()]
    expect(app.use({ install }, 1, 2)).toBe(app)
    expect(install.mock.calls).toEqual([[app, 1, 2]])
  })

  test('components and directives serve the whole tree', () => {
    const Child = { template: '<p v-mark><my-text text="a"/></p>' }
    const { html } = show(
      () => h(Child),
      (app) =>
        app.component('MyText', (props) => h('i', props.text)).directive('mark', (element) => (element.id = 'x')),
    )
    expect(html()).toBe('<p id="x"><i>a</i></p>')
  })

  test("a component's own registration wins over the app's", () => {
    const root = { components: { Mark: { render: () => h('i') } }, template: '<Mark/>' }
    expect(show(root, (app) => app.component('Mark', { render: () => h('b') })).html()).toBe('<i></i>')
  })

  test('another app has none of them', () => {
    const Mine = {}
    const app = createApp({}).component('Mine', Mine)
    expect(app.component('Mine')).toBe(Mine)
    expect(createApp({}).component('Mine')).toBeUndefined()
  })

  test('a mixin serves this app only, and has a current instance', () => {
    const calls = []
    const mixin = {
      data: () => ({ n: 1 }),
      computed: { double: (vm) => vm.n * 2 },
      beforeCreate: () => calls.push(`before ${!!getCurrentInstance()}`),
      unmounted: () => calls.push('unmounted'),
    }
    const Child = { data: () => ({ own: 'a' }), template: '<p>{{ own }}{{ double }}</p>' }
    const { app, html } = show(
      () => h(Child),
      (app) => app.mixin(mixin),
    )
    show(() => h('p'))
    expect(html()).toBe('<p>a2</p>')
    app.unmount()
    expect(calls).toEqual(['before true', 'before true', 'unmounted', 'unmounted'])
  })

  test('global properties reach templates', () => {
    expect(show({ template: '<p>{{ $n }}</p>' }, (app) => (app.config.globalProperties.$n = 1)).html()).toBe('<p>1</p>')
  })

  test('runWithContext finds what the app provides', () => {
    const app = createApp({}).provide('key', 1)
    expect(app.runWithContext(() => inject('key'))).toBe(1)
  })

  test('each app has an error handler of its own', () => {
    const seen = []
    const Broken = defineComponent({ mounted: () => fail('broken'), render: () => h('p') })
    for (const name of ['first', 'second']) {
      show(
        () => h(Broken),
        (app) => (app.config.errorHandler = (error) => seen.push(`${name} ${error.message}`)),
      )
    }
    expect(seen).toEqual(['first broken', 'second broken'])
  })

  test('unmount calls the onUnmount callbacks', () => {
    const callback = jest.fn()
    show(
      () => h('p'),
      (app) => app.onUnmount(callback),
    ).app.unmount()
    expect(callback).toHaveBeenCalledTimes(1)
  })
})

describe('an app beside Vue 2', () => {
  const { createApp, h } = api

  test('nothing is registered globally', () => {
    createApp().component('AppOnly', {}).directive('appOnly', {})
    expect(Vue.component('AppOnly') ?? Vue.directive('appOnly')).toBeUndefined()
  })

  test('the root takes a Vue 2 store', () => {
    Vue.use(Vuex)
    const store = new Vuex.Store({ state: { n: 1 } })
    expect(show(api, { store, render: () => h({ template: '<p>{{ $store.state.n }}</p>' }) }).html()).toBe('<p>1</p>')
  })

  test("errors outside the app still reach Vue's handler", () => {
    const errors = collectErrors()
    createApp().config.errorHandler = () => fail('the wrong handler')
    new Vue({ created: () => fail('outside') })
    expect(errors).toEqual(['created hook: outside'])
  })

  test('errors outside the app are still logged', () => {
    createApp().config.errorHandler = () => {}
    new Vue({ created: () => fail('outside') })
    // Vue 2.6.0 logs it twice.
    expect(logs.splice(0)).toContainEqual(expect.stringMatching(/^Error: outside/))
  })

  test('a warning handler gets the warnings of its app only', () => {
    const seen = []
    show(
      api,
      { setup: () => (api.warn('inside'), () => h('p')) },
      (app) => (app.config.warnHandler = (text) => seen.push(text)),
    )
    api.warn('outside')
    expect(seen).toEqual(isDevelopment ? ['inside'] : [])
    expectWarnings(/outside/)
    Vue.config.warnHandler = null
  })
})

describe('adoptApp', () => {
  const { adoptApp, createApp, getCurrentInstance, h, inject } = api
  const plugin = (app) => {
    app.provide('key', 'provided').component('FromApp', () => h('i'))
    app.config.globalProperties.$text = 'global'
  }
  const Page = { inject: ['key'], template: '<p>{{ key }} {{ $text }}<from-app/></p>' }

  test("the app's plugins serve the components of a Vue 2 root", () => {
    const { html } = showInVue2({ mixins: [adoptApp(createApp().use(plugin))], render: (c) => c(Page) })
    expect(html()).toBe('<p>provided global<i></i></p>')
  })

  test('a plugin that comes after the root serves it too', async () => {
    const app = createApp()
    const template = '<div><p v-if="isOn">{{ $text }}<from-app/><page/></p></div>'
    const { html, vm } = showInVue2({ mixins: [adoptApp(app)], components: { Page }, data: { isOn: false }, template })
    app.use(plugin)
    vm.isOn = true
    await tick()
    expect(html()).toBe('<div><p>global<i></i><p>provided global<i></i></p></p></div>')
  })

  test("the root's own setup finds the app, through either entry", () => {
    const app = createApp().use(plugin)
    const setup = () => ({
      found: { app: getCurrentInstance().appContext.app, v3: inject('key'), classic: classic.inject('key') },
    })
    expect(new Vue({ mixins: [adoptApp(app)], setup }).found).toEqual({ app, v3: 'provided', classic: 'provided' })
  })

  test("the root's provide option stays", () => {
    const Child = { inject: ['key', 'own'], template: '<p>{{ key }} {{ own }}</p>' }
    const options = { mixins: [adoptApp(createApp().use(plugin))], provide: { own: 'root' }, render: (c) => c(Child) }
    expect(showInVue2(options).html()).toBe('<p>provided root</p>')
  })

  test('a component under a root of another can adopt, as in Vue Test Utils', () => {
    const Adopting = { extends: Page, mixins: [adoptApp(createApp().use(plugin))] }
    expect(showInVue2({ render: (c) => c(Adopting) }).html()).toBe('<p>provided global<i></i></p>')
  })

  test('destroying the root unmounts the app', () => {
    const [app, callback] = [createApp(), jest.fn()]
    app.onUnmount(callback)
    new Vue({ mixins: [adoptApp(app)] }).$destroy()
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('unmounting the app destroys the root', () => {
    const [app, destroyed] = [createApp(), jest.fn()]
    new Vue({ mixins: [adoptApp(app)], destroyed })
    app.unmount()
    expect(destroyed).toHaveBeenCalledTimes(1)
  })
})

describe('misuse of an app', () => {
  const { adoptApp, createApp, h } = api

  test.each([
    ['vue-router 3', VueRouter],
    ['one that waits for a tick', { install: (Ctor) => Ctor.nextTick(() => {}) }],
    ['one that extends the prototype', { install: (Ctor) => (Ctor.prototype.$x = 1) }],
  ])('app.use sends %s to Vue.use', (_, plugin) => {
    expect(() => createApp().use(plugin)).toThrow(TypeError)
    expectWarnings(/plugin for Vue 2.*pass it to Vue\.use\(\)/)
  })

  test('app.use refuses Vuex 3, which would fail only later', () => {
    expect(() => createApp().use(Vuex)).toThrow(/plugin for Vue 2.*Pass it to Vue\.use\(\)/)
  })

  test("a plugin's own TypeError is thrown as it is, whatever its text", () => {
    const error = new TypeError('own')
    const plugin = () =>
      [1].filter(() => {
        throw error
      })
    let thrown
    try {
      createApp().use(plugin)
    } catch (caught) {
      thrown = caught
    }
    expect(thrown).toBe(error)
    expectWarnings(/A plugin failed in app\.use\(\)\. If it is/)
  })

  test.each([
    ['provides', (app) => app.provide('key', 1)],
    ['destructures the config', { install: ({ config: { globalProperties } }) => (globalProperties.$x = 1) }],
    ['sets a global property', { install: (app) => (app.config.globalProperties.$x = 1) }],
  ])('Vue.use sends a plugin that %s to app.use', (_, plugin) => {
    expect(() => Vue.use(plugin)).toThrow(TypeError)
    expectWarnings(/plugin for Vue 3.*app\.use\(\).*adoptApp/)
  })

  test("a plugin's own error is left as it is", () => {
    expect(() => createApp().use(() => fail('own'))).toThrow(/^own$/)
  })

  test('a plugin for both versions is not disturbed', () => {
    const plugin = (target) => ((target.prototype || target.config.globalProperties).$both = 1)
    expect(createApp().use(plugin).config.globalProperties.$both).toBe(1)
  })

  test('our own plugin is accepted silently', () => {
    const app = createApp()
    expect(app.use(api.default)).toBe(app)
  })

  test('a store is no plugin', () => {
    Vue.use(Vuex)
    createApp().use(new Vuex.Store({}))
    expectWarnings(/no plugin.*option of the root/)
  })

  test('a plugin is installed once', () => {
    const plugin = jest.fn()
    createApp().use(plugin).use(plugin)
    expect(plugin).toHaveBeenCalledTimes(1)
    expectWarnings(/has already/)
  })

  test('a missing element warns, and the app can still be mounted', () => {
    const [app, container] = [createApp({ render: () => h('p') }), makeContainer()]
    expect(app.mount('#missing')).toBeUndefined()
    app.mount(container)
    expect(container.innerHTML).toBe('<p></p>')
    expectWarnings(/found no element for "#missing"/)
  })

  test('a second mount, and an unmount with none, warn', () => {
    const { app, vm } = show(api, () => h('p'))
    expect(app.mount(makeContainer())).toBe(vm)
    createApp().unmount()
    expectWarnings(/has a root/, /not mounted/)
  })

  test('a second root for one app warns', () => {
    new Vue({ mixins: [adoptApp(show(api, () => h('p')).app)] })
    expectWarnings(/adoptApp\(\) was given an app that has a root/)
  })

  test("adoptApp refuses the main entry's app", () => {
    expect(() => adoptApp(classic.createApp({}))).toThrow(/createApp\(\) of the v3 entry/)
  })
})

describeOnBoth("an app's config", ({ h, show }) => {
  test('shows a global property to the components that exist already', () => {
    const { app, vm } = show({ render: () => h('p', h({ render: () => h('i') }, { ref: 'child' })) })
    app.config.globalProperties.$late = 1
    expect(vm.$late).toBe(1)
    expect(vm.$refs.child.$late).toBe(1)
  })

  test('takes a new object of global properties', () => {
    const { app, vm } = show({ render: () => h('p') })
    app.config.globalProperties = { $late: 1 }
    expect(vm.$late).toBe(1)
  })

  test('sets the delimiters of templates', () => {
    const prepare = (app) => (app.config.compilerOptions.delimiters = ['[[', ']]'])
    expect(show({ data: () => ({ n: 1 }), template: '<p>[[ n ]]</p>' }, prepare).html()).toBe('<p>1</p>')
  })
})
