// Tests the built files, each in a page or process of its own.

import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { parse } from 'acorn'
import { JSDOM, VirtualConsole } from 'jsdom'
import { tick } from '../support'

const dist = (suffix) => `dist/vue-composition-api${suffix}`
const VUE = 'node_modules/vue/dist/vue.js'
const VCA = 'node_modules/vca/dist/vue-composition-api.js'

function openPage(...scripts) {
  const errors = []
  const virtualConsole = new VirtualConsole().on('error', (error) => errors.push(String(error)))
  const { window } = new JSDOM('<p id="app"></p>', { runScripts: 'outside-only', virtualConsole })
  const load = (file) => window.eval(fs.readFileSync(file, 'utf8'))
  scripts.forEach(load)
  return { window, errors, load }
}

function countSetups({ Vue }) {
  let runs = 0
  new Vue({ setup: () => ({ runs: ++runs }) })
  return runs
}

const runNode = (code, env) =>
  execFileSync(process.execPath, ['--input-type=module', '-e', code], {
    encoding: 'utf8',
    env: { ...process.env, VUE_ENV: '', ...env },
  }).trim()

describe.each(['.js', '.prod.js'])('the script-tag build %s', (suffix) => {
  test('is ES5', () => {
    expect(parse(fs.readFileSync(dist(suffix), 'utf8'), { ecmaVersion: 5 }).type).toBe('Program')
  })

  function startPage() {
    const page = openPage(suffix === '.js' ? VUE : 'node_modules/vue/dist/vue.min.js', dist(suffix))
    return { ...page, api: page.window.VueCompositionAPI }
  }

  test('installs itself, and renders', async () => {
    const { window, api } = startPage()
    const n = api.ref(0)
    const setup = () => ({ next: api.computed(() => n.value + 1) })
    const vm = new window.Vue({ el: '#app', setup, template: '<p>{{ next }}</p>' })
    n.value++
    await tick()
    expect(vm.$el.textContent).toBe('2')
  })

  test('cuts off a loop', async () => {
    const { errors, api } = startPage()
    const n = api.ref(0)
    api.watch(n, () => n.value++)
    n.value++
    await tick()
    expect(errors.pop()).toMatch(/keeps triggering itself/)
  })
})

test('production builds hold no trace of warnUntracked, warnLegacy or the debug hooks', () => {
  for (const suffix of ['.prod.js', '.common.prod.js']) {
    const traces = /warnUntracked|warnLegacy|Without "legacy"|cannot be tracked|onTrigger|snapshot/g
    expect(fs.readFileSync(dist(suffix), 'utf8').match(traces)).toBe(null)
  }
})

test('state that is made before Vue.use works before and after it', async () => {
  const { window, errors, load } = openPage(dist('.js'))
  const { default: plugin, computed, reactive, watch } = window.VueCompositionAPI
  const state = reactive({ list: [] })
  const count = computed(() => state.list.length)
  const seen = []
  watch(count, (now) => seen.push(now))
  state.list.push(1)
  await tick()
  load(VUE)
  window.Vue.use(plugin)
  const observer = state.__ob__
  const vm = new window.Vue({ el: '#app', data: { state }, setup: () => ({ count }), template: '<p>{{ count }}</p>' })
  state.list.push(2)
  await tick()
  expect(seen).toEqual([1, 2])
  expect(vm.$el.textContent).toBe('2')
  expect(state.__ob__).toBe(observer)
  expect(errors).toEqual([])
})

describe('a faulty installation is named', () => {
  test.each([
    ['vca, then us', [VCA, dist('.js')]],
    ['us, then vca', [dist('.js'), VCA]],
  ])('%s: setup still runs once', (_, scripts) => {
    const { window, errors } = openPage(VUE, ...scripts)
    expect(countSetups(window)).toBe(1)
    expect(errors).toEqual([expect.stringMatching(/already installed.*resolutions/)])
  })

  test.each([
    ['node_modules/vue27/dist/vue.js', /given Vue 2\.7.*import it from "vue"/],
    ['node_modules/vue3/dist/vue.global.js', /given Vue 3\..*import it from "vue"/],
  ])('%s', (vue, message) => {
    const { window, errors, load } = openPage()
    window.eval(`${fs.readFileSync(vue, 'utf8')};window.Vue ||= Vue`)
    load(dist('.js'))
    expect(errors).toEqual([expect.stringMatching(message)])
  })

  test('Vue 2.5', () => {
    const { window, errors } = openPage(dist('.js'))
    window.VueCompositionAPI.default.install({ version: '2.5.22' })
    expect(errors).toEqual([expect.stringMatching(/2\.5\.22.*Upgrade to Vue 2\.6/)])
  })

  test('a second copy of Vue, which takes over from an unused first', () => {
    const { window, errors } = openPage(VUE, dist('.js'), VUE)
    window.Vue.use(window.VueCompositionAPI.default)
    expect(countSetups(window)).toBe(1)
    expect(errors).toEqual([expect.stringMatching(/second copy of Vue.*bundler/)])
  })
})

describe.each(['development', 'production'])('Node in %s', (NODE_ENV) => {
  test('import and require share one instance, which renders on a server', () => {
    const output = runNode(
      `import { createRequire } from 'node:module'
      import Vue from 'vue'
      import Plugin, { computed, hasInjectionContext, ref } from 'vue2-composition'
      import { ref as deepRef } from 'vue2-composition/dist/vue-composition-api.mjs'
      import { useStore } from 'vue2-composition/vuex'
      const require = createRequire(process.cwd() + '/')
      Vue.use(Plugin)
      const renderer = require('vue-server-renderer').createRenderer()
      const app = new Vue({ store: 1, setup: () => ({ n: computed(() => ref(2).value) }), template: '<p>{{ n }} {{ $isServer }}</p>' })
      const same = ref === require('vue2-composition').ref && ref === deepRef && useStore === require('vue2-composition/vuex').useStore
      console.log(same, hasInjectionContext(), await renderer.renderToString(app))`,
      { NODE_ENV },
    )
    expect(output).toBe('true false <p data-server-rendered="true">2 true</p>')
  })
})

test('the ES build runs by itself, with no import', () => {
  const code = fs.readFileSync(dist('.mjs'), 'utf8')
  expect(code).not.toMatch(/^import /m)
  const program = `import { computed, ref } from './${dist('.mjs')}'; const n = ref(1), m = computed(() => n.value * 2); m.value; n.value++; console.log(m.value)`
  expect(runNode(program, { NODE_ENV: 'production' })).toBe('4')
})

describe('the CommonJS build', () => {
  const api = require('../../index.js')

  test('has every export of vca', () => {
    expect(Object.keys(require('vca')).filter((name) => !(name in api))).toEqual([])
  })

  test('lists no name that vue-demi defines itself', () => {
    const reserved =
      /^(hasInjectionContext|install|Vue2?|isVue[23]|Fragment|Transition(Group)?|Teleport|Suspense|KeepAlive)$/
    expect(Object.keys(api).filter((name) => reserved.test(name))).toEqual([])
  })

  test('has hasInjectionContext all the same', () => {
    expect(api.hasInjectionContext()).toBe(false)
  })
})
