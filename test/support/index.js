import v8 from 'node:v8'
import vm from 'node:vm'
import Vue from 'vue'
import { watch, watchSyncEffect } from 'vue2-composition'

export const isDevelopment = process.env.NODE_ENV !== 'production'

/** `test` and `describe`, for a feature that production builds leave out. */
export const devTest = isDevelopment ? test : test.skip
export const devDescribe = isDevelopment ? describe : describe.skip

/** What the test has printed through console.warn and console.error. */
export const logs = []

/** Asserts that exactly these were logged, in this order, and claims them. */
export function expectLogs(...patterns) {
  expect(logs.splice(0)).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)))
}

/** Like `expectLogs`, for what only a development build prints. A production build must be silent. */
export function expectWarnings(...patterns) {
  expectLogs(...(isDevelopment ? patterns : []))
}

/** Collects what reaches Vue's error handler, as "info: message". */
export function collectErrors() {
  const errors = []
  Vue.config.errorHandler = (error, _, info) => errors.push(`${info}: ${error.message}`)
  return errors
}

export const tick = () => new Promise((done) => setTimeout(done))
export const render = (options) => new Vue(options).$mount()
export const textOf = (vm) => vm.$el.textContent
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

/** Calls a function in the `setup` of a new component, and returns its result. */
export function inSetup(fn, options) {
  let result
  render({ template: '<p />', ...options, setup: (props, context) => void (result = fn(props, context)) })
  return result
}

/** Lists what a getter gives now, and each time that a write makes it run again. */
export function record(getter) {
  const seen = []
  watchSyncEffect(() => void seen.push(getter()))
  return seen
}

/** Lists the `[value, oldValue]` of each callback of a watcher, which is sync unless told otherwise. */
export function recordCalls(source, options) {
  const calls = []
  watch(source, (value, oldValue) => void calls.push([value, oldValue]), { flush: 'sync', ...options })
  return calls
}

function loadAnew(name) {
  let loaded
  jest.isolateModules(() => (loaded = require(name)))
  return loaded
}

/** Evaluates the plugin anew, as a second bundle on the page would. */
export const loadCopy = () => loadAnew('vue2-composition')

export function loadVue() {
  const Vue = loadAnew('vue')
  Object.assign(Vue.config, { productionTip: false, devtools: false })
  return Vue
}

/** Evaluates Vue and the plugin anew, as on a new page. Nothing is installed yet. */
export function loadBundle() {
  // Through this, a copy that nobody installs would find the Vue of an earlier test.
  delete globalThis.__vue2_composition__
  return { Vue: loadVue(), api: loadCopy() }
}

/** Starts an app of its own, for what is global: settings, mixins and registered components. */
export function startApp(settings) {
  const { Vue, api } = loadBundle()
  Vue.use(api.default)
  if (settings) api.configure(settings)
  return { ...api, Vue, render: (options) => new Vue(options).$mount() }
}

export function fail(message) {
  throw new Error(message)
}

export async function collectGarbage() {
  v8.setFlagsFromString('--expose-gc')
  const gc = vm.runInNewContext('gc')
  for (let round = 0; round < 3; round++) {
    await tick()
    gc()
  }
}

export async function countSurvivors(weakRefs) {
  await collectGarbage()
  return weakRefs.filter((weak) => weak.deref()).length
}
