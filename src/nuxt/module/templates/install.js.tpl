import Vue from 'vue'
import VueCompositionAPI from 'vue2-composition'
import { connectApp, forgetLoadedValues } from 'vue2-composition/dist/nuxt-app.mjs'

Vue.use(VueCompositionAPI)

let storage
if (process.server) {
  storage = <%= options.storage %> = <%= options.storage %> || new (require('async_hooks').AsyncLocalStorage)()
}

connectApp(Vue, {
  storage,
  stateName: <%= JSON.stringify(options.stateName) %>,
  rootName: <%= JSON.stringify(options.rootName) %>,
  isGenerated: <%= options.canBeGenerated %> && Boolean(process.static),
  routerBase: <%= JSON.stringify(options.routerBase) %>,
})

if (process.client && module.hot) {
  module.hot.addStatusHandler((status) => status === 'apply' && forgetLoadedValues())
}
