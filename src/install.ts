// `Vue.use`: the global mixin, the merge strategy of `setup`, and the checks that keep a page to one plugin.

import type { VueConstructor } from 'vue'
import { interceptData } from './component/data'
import { mergeEmits, validateEmits } from './component/emits'
import { mergeSetup } from './component/mergeSetup'
import type { ComponentVm } from './component/state'
import { callAs } from './runtimeContext/current'
import type { VueClass } from './runtimeContext/internals'
import { hasOwn, type Data } from './runtimeContext/language'
import { baseOf, connect, Vue as connectedVue } from './runtimeContext/vue'

/** The version of this plugin. */
export const version: string = __VERSION__

let strategies: Data
let hasRunSetup = false
let hasMetRival = false

/** A faulty installation breaks the whole app, so production hears of it too, in fewer words. */
function complain(message: string): void {
  console.error('[vue2-composition] ' + message)
}

function complainOfRival(): void {
  if (hasMetRival) return
  hasMetRival = true
  complain(
    __DEV__
      ? 'Another copy of this plugin, or @vue/composition-api, is already installed on this Vue. Only the first runs setup(). Alias both names to one copy in package.json or in your bundler.'
      : 'Another copy is already installed.',
  )
}

function beforeCreate(this: ComponentVm): void {
  const options = this.$options
  const app = this.$root._app
  if (app) app.prepare(this)
  if (__DEV__) validateEmits(this)
  if (options.setup) {
    hasRunSetup = true
    if (strategies.setup !== mergeSetup) hideSetupFromRival(this)
    else interceptData(this)
  } else if (options.data) {
    interceptData(this)
  }
}

/** vca installs itself over us without asking, and would run `setup` a second time. */
function hideSetupFromRival(vm: ComponentVm): void {
  complainOfRival()
  const options = vm.$options
  const { setup } = options
  interceptData(vm)
  const data = options.data as () => unknown
  options.setup = undefined
  options.data = () => {
    options.setup = setup
    return data()
  }
}

function install(Vue: VueConstructor): void {
  const Ctor = Vue as VueClass
  if (!/^2\.6\./.test(Ctor.version)) {
    const isOlder = __DEV__ && /^(1|2\.[0-5])\./.test(Ctor.version)
    const remedy = isOlder ? '. Upgrade to Vue 2.6.' : '. That has the Composition API built in: import it from "vue".'
    return complain('This needs Vue 2.6, but was given Vue ' + Ctor.version + (__DEV__ ? remedy : ''))
  }

  const base = baseOf(Ctor)
  if (connectedVue && connectedVue !== base) {
    const remedy = ' State works with one only. Make your bundler resolve "vue" to one file.'
    complain('A second copy of Vue was found.' + (__DEV__ ? remedy : ''))
    // An unused first copy is typically a `window.Vue` that the app knows nothing of.
    if (hasRunSetup) return
  }
  connect(Ctor)

  const own = Ctor.config.optionMergeStrategies as Data
  if (own.setup !== mergeSetup) {
    if (own.setup) return complainOfRival()
    own.setup = mergeSetup
    if (__DEV__) own.emits ||= mergeEmits
    const render = base.prototype._render
    base.prototype._render = function () {
      return callAs(this, render, this)
    }
  }
  strategies = own

  // A local copy may have inherited the hook without the flag. Vue then drops the duplicate.
  if (!hasOwn(Ctor, '__composition_api_installed__')) Ctor.mixin({ beforeCreate } as object)
  Ctor.__composition_api_installed__ = true
}

/** The plugin, for `Vue.use`. */
export const plugin = { install }

const globalVue = typeof window !== 'undefined' && (window as { Vue?: VueConstructor }).Vue
if (globalVue) install(globalVue)
