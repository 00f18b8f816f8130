import Vue from 'vue'
import Plugin, { configure } from 'vue2-composition'
import { logs } from './index'

Object.assign(Vue.config, { productionTip: false, devtools: false })
Vue.use(Plugin)

beforeEach(() => {
  console.error = console.warn = (...args) => logs.push(args.map(String).join(' '))
})

// A test must claim each warning and error that it causes.
afterEach(() => {
  const unclaimed = logs.splice(0)
  Object.assign(Vue.config, { async: true, errorHandler: null })
  configure({ legacy: false, warnUntracked: false })
  logs.length = 0
  expect(unclaimed).toEqual([])
})
