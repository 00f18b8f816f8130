import { createPinia, PiniaVuePlugin } from 'pinia'
import Vue from 'vue'
import { defineNuxtPlugin } from 'vue2-composition/nuxt'

Vue.use(PiniaVuePlugin)

export default defineNuxtPlugin(({ app, beforeNuxtRender, nuxtState }) => {
  const pinia = (app.pinia = createPinia())
  if (process.server) beforeNuxtRender((page) => (page.nuxtState.pinia = pinia.state.value))
  else if (nuxtState && nuxtState.pinia) pinia.state.value = nuxtState.pinia
})
