// What a bundler loads outside Nuxt, as in Storybook.

import Vue from 'vue'
import VueCompositionAPI from 'vue2-composition'

Vue.use(VueCompositionAPI)

export * from 'vue2-composition/nuxt'
