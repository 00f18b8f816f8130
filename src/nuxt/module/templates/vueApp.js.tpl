import { currentRequest } from 'vue2-composition/dist/nuxt-app.mjs'
import { adoptApp, createApp } from 'vue2-composition/v3'

// It runs before the other plugins, so that each of them can call `vueApp.use()`.
export default function (context) {
  const vueApp = createApp({})
  context.vueApp = vueApp
  context.app.mixins = [adoptApp(vueApp), ...(context.app.mixins || [])]
  if (process.server) currentRequest().vueApp = vueApp
}
