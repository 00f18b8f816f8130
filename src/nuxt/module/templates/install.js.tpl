import Vue from 'vue'
import VueCompositionAPI, { configure } from 'vue2-composition'
import { connectApp, forgetLoadedValues, supportCompiledComponents } from 'vue2-composition/dist/nuxt-app.mjs'

configure(<%= JSON.stringify(options.coreSettings) %>)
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
  logPrivately: process.server && <%= options.copiesLogIntoPage %> ? (text) => process.stderr.write(text + '\n') : undefined,
})

if (process.client && <%= options.compilesSfc %>) supportCompiledComponents(Vue)

if (process.client && module.hot) {
  module.hot.addStatusHandler((status) => status === 'apply' && forgetLoadedValues())
}
