import v8 from 'node:v8'
import vm from 'node:vm'
import Vue from 'vue'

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

export function fail(message) {
  throw new Error(message)
}

export async function countSurvivors(weakRefs) {
  v8.setFlagsFromString('--expose-gc')
  const gc = vm.runInNewContext('gc')
  for (let round = 0; round < 3; round++) {
    await tick()
    gc()
  }
  return weakRefs.filter((weak) => weak.deref()).length
}
