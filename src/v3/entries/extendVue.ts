// What loading a v3 entry adds to Vue, as soon as the plugin is installed. Every app ships this, so it is kept small.

import { defineValue } from '../../runtimeContext/language'
import { whenConnected } from '../../runtimeContext/vue'
import { explainVue3Plugins } from '../app/plugins'
import { bindListenerProps } from './bindObject'
import { addVue3Fields } from './instanceFields'

const MARK = '_hasVue3Conventions'

whenConnected((Vue) => {
  addVue3Fields(Vue)
  // A server may evaluate its bundle for each request, with one Vue for them all.
  if (MARK in Vue) return
  defineValue(Vue, MARK, true)
  bindListenerProps(Vue)
  explainVue3Plugins(Vue)
})
