// `Vue.use`: the global mixin, the merge strategy of `setup`, and the checks that keep a page to one plugin.

import type { VueConstructor } from 'vue'
import { interceptData } from './component/data'
import { validateEmits } from './component/emits'
import { mergeSetup } from './component/mergeSetup'
import type { ComponentVm } from './component/state'
import { callAs } from './runtimeContext/current'
import type { VueClass } from './runtimeContext/internals'
import type { Data } from './runtimeContext/language'
import { baseOf, connect, Vue as connectedVue } from './runtimeContext/vue'

/** The version of this plugin. */
export const version: string = __VERSION__

const installedOn: VueClass[] = []
let strategies: Data
let hasRunSetup = false
let hasMetRival = false

/** A faulty installation breaks the whole app, so production hears of it too, in fewer words. */
function complain(problem: string, remedy: string | false): void {
  console.error(`[vue2-composition] ${problem}${remedy ? ` ${remedy}` : ''}`)
}

function complainOfRival(): void {
  if (hasMetRival) return
  hasMetRival = true
  complain(
    'Another copy of this plugin, or @vue/composition-api, is already installed on this Vue.',
    __DEV__ && 'Only the first one runs setup(). Alias both names to one copy in package.json or in your bundler.',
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
    const hasOwnApi = /^(2\.7|[3-9])\./.test(Ctor.version)
    return complain(
      `This plugin needs Vue 2.6, but was given Vue ${Ctor.version}.`,
      __DEV__ && (hasOwnApi ? 'That has the Composition API built in: import it from "vue".' : 'Upgrade to Vue 2.6.'),
    )
  }

  const base = baseOf(Ctor)
  if (connectedVue && connectedVue !== base) {
    complain(
      'A second copy of Vue was found.',
      __DEV__ && 'State works with one only. Make your bundler resolve "vue" to one file.',
    )
    // An unused first copy is typically a `window.Vue` that the app knows nothing of.
    if (hasRunSetup) return
  }
  connect(Ctor)

  const own = Ctor.config.optionMergeStrategies as Data
  if (installedOn.indexOf(base) < 0) {
    if (own.setup) return complainOfRival()
    installedOn.push(base)
    own.setup = mergeSetup
    const render = base.prototype._render
    base.prototype._render = function () {
      return callAs(this, render, this)
    }
  }
  strategies = own

  const hooks = (Ctor.options as unknown as Record<string, unknown[] | undefined>).beforeCreate
  if (!hooks || hooks.indexOf(beforeCreate) < 0) Ctor.mixin({ beforeCreate } as object)
  Ctor.__composition_api_installed__ = true
}

/** The plugin, for `Vue.use`. */
export const plugin = { install }

if (typeof window !== 'undefined' && (window as unknown as Data).Vue)
  install((window as unknown as Data).Vue as VueConstructor)
