import { defineNuxtPlugin, onGlobalSetup, provide, ssrRef } from 'vue2-composition/nuxt'

const TAGLINES = ['Notes from a long-lived Vue 2 app', 'Still on 2.6, and fine', 'Small posts about a large app']

export default defineNuxtPlugin(() => {
  onGlobalSetup(() => {
    // The server picks one, and the browser keeps it.
    provide(
      'tagline',
      ssrRef(() => TAGLINES[Math.floor(Math.random() * TAGLINES.length)]),
    )
  })
})
