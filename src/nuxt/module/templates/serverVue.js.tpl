// What `vue` is in the server bundle. Outside `setup`, a library such as Pinia falls back on the instance that was
// used last, which may be another request's. Here it can always inject the one of the current request instead.

import { currentRequest } from 'vue2-composition/dist/nuxt-app.mjs'
import * as api from 'vue2-composition/v3'
import Vue from 'vue2-composition/vue'

export * from 'vue2-composition/v3'
export default Vue

function fallbackApp() {
  const request = !api.hasInjectionContext() && currentRequest()
  return request && request.vueApp
}

export function hasInjectionContext() {
  return api.hasInjectionContext() || Boolean(fallbackApp())
}

export function inject(...args) {
  const app = fallbackApp()
  return app ? app.runWithContext(() => api.inject(...args)) : api.inject(...args)
}
