import Vue from 'vue'
import VueCompositionAPI from 'vue2-composition'
import { setHost } from 'vue2-composition/dist/nuxt-app.mjs'

Vue.use(VueCompositionAPI)

let storage
if (process.server) {
  storage = <%= options.storage %> = <%= options.storage %> || new (require('async_hooks').AsyncLocalStorage)()
}

setHost({
  storage,
  stateName: <%= JSON.stringify(options.stateName) %>,
  isGenerated: <%= options.canBeGenerated %> && Boolean(process.static),
  routerBase: <%= JSON.stringify(options.routerBase) %>,
})
