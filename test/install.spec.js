import { createLocalVue, mount } from '@vue/test-utils'
import Vue from 'vue'
import Plugin from 'vue2-composition'
import * as api from 'vue2-composition'
import { version as packageVersion } from '../package.json'
import { expectLogs, isDevelopment, loadBundle, logs, startApp, textOf, tick } from './support'

function countSetups(Constructor) {
  const setup = jest.fn()
  new Constructor({ setup })
  return setup.mock.calls.length
}

describe('the plugin', () => {
  test('is an object with install', () => {
    expect(Plugin).toEqual({ install: expect.any(Function) })
  })

  test("has the package's version", () => {
    expect(api.version).toBe(packageVersion)
  })

  test('sets the own flag that vue-demi reads, on a local Vue too', () => {
    const localVue = createLocalVue()
    localVue.use(Plugin)
    for (const Constructor of [Vue, localVue]) {
      expect(Object.getOwnPropertyDescriptor(Constructor, '__composition_api_installed__').value).toBe(true)
    }
  })

  test('runs setup once, though it is installed again', () => {
    Plugin.install(Vue)
    expect(countSetups(Vue)).toBe(1)
  })

  test('installs itself on window.Vue', () => {
    const { Vue } = loadBundle()
    window.Vue = Vue
    loadBundle()
    delete window.Vue
    expect(countSetups(Vue)).toBe(1)
  })
})

describe('under Vue Test Utils', () => {
  test('setup runs once on each of several local Vues, silently', () => {
    for (const localVue of [createLocalVue(), createLocalVue()]) {
      const setup = jest.fn()
      localVue.use(Plugin)
      Plugin.install(localVue)
      mount({ setup, template: '<p />' }, { localVue })
      expect(setup).toHaveBeenCalledTimes(1)
    }
  })

  test('setData reaches a binding', async () => {
    const wrapper = mount({ setup: () => ({ n: api.ref(1) }), template: '<p>{{ n }}</p>' })
    await wrapper.setData({ n: 2 })
    expect(wrapper.text()).toBe('2')
  })
})

describe('before Vue.use', () => {
  test.each(['pre', 'post'])('a %s watcher of our state works', async (flush) => {
    const [{ api }, callback] = [loadBundle(), jest.fn()]
    const n = api.ref(0)
    api.watch(n, callback, { flush })
    n.value++
    await tick()
    expect(callback).toHaveBeenCalledTimes(1)
  })

  test('state is made that Vue later takes as it is, and renders', async () => {
    const { Vue, api } = loadBundle()
    const state = api.reactive({ list: [] })
    const count = api.computed(() => state.list.length)
    const observer = state.__ob__
    expect(count.value).toBe(0)
    Vue.use(api.default)
    const vm = new Vue({ data: { state }, setup: () => ({ count }), template: '<p>{{ count }}</p>' }).$mount()
    state.list.push(1)
    await tick()
    expect(textOf(vm)).toBe('1')
    expect(state.__ob__).toBe(observer)
  })

  test('createApp says that it needs the plugin', () => {
    expect(() => loadBundle().api.createApp({})).toThrow(/createApp\(\) needs the plugin/)
  })
})

describe('another version of Vue is refused', () => {
  test.each([
    ['2.5.22', /Upgrade to Vue 2\.6/],
    ['2.7.16', /import it from "vue"/],
    ['3.5.0', /import it from "vue"/],
  ])('%s', (version, remedy) => {
    loadBundle().api.default.install({ version })
    if (isDevelopment) expect(logs[0]).toMatch(remedy)
    expectLogs(`needs Vue 2.6, but was given Vue ${version}`)
  })
})

describe('a second copy of Vue', () => {
  test('takes over from a first that has run no setup', () => {
    const [first, { Vue }] = [startApp(), loadBundle()]
    Vue.use(first.default)
    expect(countSetups(Vue)).toBe(1)
    expectLogs(/second copy of Vue/)
  })

  test('leaves a first that is in use working', async () => {
    const { ref, h, render, default: plugin } = startApp()
    const n = ref(0)
    const vm = render({ setup: () => () => h('p', n.value) })
    loadBundle().Vue.use(plugin)
    n.value++
    await tick()
    expect(textOf(vm)).toBe('1')
    expectLogs(/second copy of Vue/)
  })
})

describe('beside the real @vue/composition-api', () => {
  function loadRival() {
    let rival
    jest.isolateModules(() => (rival = require('vca')))
    return rival.default
  }

  test('that was installed first, it leaves setup to that one, and names the remedy', () => {
    const { Vue, api } = loadBundle()
    Vue.use(loadRival()).use(api.default)
    expect(countSetups(Vue)).toBe(1)
    expectLogs(/Another @vue\/composition-api.*"resolutions"/)
  })

  test('that is installed later, it runs setup once, and complains once', () => {
    const { Vue, ref, render } = startApp()
    Vue.use(loadRival())
    const setup = jest.fn(() => ({ n: ref(1) }))
    const pages = [1, 2].map(() => render({ setup, template: '<p>{{ n }}</p>' }))
    expect(pages.map(textOf)).toEqual(['1', '1'])
    expect(setup).toHaveBeenCalledTimes(2)
    expectLogs(/Another @vue\/composition-api/)
  })
})
