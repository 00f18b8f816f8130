// `Vue.use`: the global mixin, the merge strategies, and the checks that keep a page to one plugin.

import type { VueConstructor } from 'vue'
import { interceptData } from './component/data'
import { mergeEmits, validateEmits } from './component/emits'
import { mergeSetup } from './component/mergeSetup'
import { showBindingsToMiniPrograms } from './component/miniProgram'
import type { ComponentVm } from './component/state'
import { finishInstallation } from './reactivity/bridge/early'
import { rereadEarlyGetters } from './reactivity/effects/reread'
import { routeVueSet } from './reactivity/inPlace/vueSet'
import { announceInstall, thisCopy, whenAnyCopyIsInstalled } from './runtimeContext/copies'
import { renderAs } from './runtimeContext/current'
import type { VueClass } from './runtimeContext/internals'
import { hasOwn, type Data } from './runtimeContext/language'
import { baseOf, connect } from './runtimeContext/vue'

/** The version of this plugin. */
export const version: string = __VERSION__

/** What this copy has learnt since it was installed. */
const installed = {
  /** The base of the Vue that it was installed on. */
  base: undefined as VueClass | undefined,
  strategies: {} as Data,
  hasRunSetup: false,
  hasMetRival: false,
}

/** A faulty installation breaks the whole app, so production hears of it too, in fewer words. */
function complain(message: string): void {
  console.error('[vue2-composition] ' + message)
}

function complainOfRival(): void {
  if (installed.hasMetRival) return
  installed.hasMetRival = true
  const remedy = __DEV__
    ? ` Only the first runs setup(), and the functions of the other fail in it. A library may bring its own copy: add "@vue/composition-api": "npm:vue2-composition@^${version}" to "resolutions" (yarn) or "pnpm.overrides" in package.json, or "@vue/composition-api": "$@vue/composition-api" to "overrides" (npm). "npx vue2-composition doctor" shows who brings it.`
    : ' Add "resolutions" or "overrides" for it.'
  complain('Another @vue/composition-api is already installed on this Vue.' + remedy)
}

function complainOfVersion(given: string): void {
  complain('This needs Vue 2.6, but was given Vue ' + given + (__DEV__ ? remedyForVersion(given) : ''))
}

function remedyForVersion(given: string): string {
  const isOlder = /^(1|2\.[0-5])\./.test(given)
  return isOlder ? '. Upgrade to Vue 2.6.' : '. That has the Composition API built in: import it from "vue".'
}

function beforeCreate(this: ComponentVm): void {
  const options = this.$options
  const app = this.$root._app
  if (app) app.prepare(this)
  if (__DEV__) validateEmits(this)
  if (options.setup) {
    installed.hasRunSetup = true
    if (installed.strategies.setup !== mergeSetup) hideSetupFromRival(this)
    else interceptData(this)
  } else if (options.data || (options.props && thisCopy.commons.onProps)) {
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

/** What a Vue needs once, from the first copy of this plugin that is installed on it. */
function extendBase(base: VueClass): void {
  const render = base.prototype._render
  base.prototype._render = function () {
    return renderAs(this, render)
  }
  routeVueSet(base)
  showBindingsToMiniPrograms(base)
}

/** What each constructor needs: the base, or a copy that `createLocalVue()` made. */
function extendConstructor(Ctor: VueClass): void {
  installed.strategies = Ctor.config.optionMergeStrategies as Data
  installed.strategies.setup ||= mergeSetup
  installed.strategies.emits ||= mergeEmits
  routeVueSet(Ctor)
  // A local copy may have inherited the hook without the flag. Vue then drops the duplicate.
  if (!hasOwn(Ctor, '__composition_api_installed__')) Ctor.mixin({ beforeCreate } as object)
  Ctor.__composition_api_installed__ = true
}

function workWith(Ctor: VueClass): void {
  if (connect(Ctor)) rereadEarlyGetters()
}

function install(Vue: VueConstructor): void {
  const Ctor = Vue as VueClass
  if (!/^2\.6\./.test(Ctor.version)) return complainOfVersion(Ctor.version)

  const base = baseOf(Ctor)
  if (installed.base && installed.base !== base) {
    const remedy = ' State works with one only. Make your bundler resolve "vue" to one file.'
    complain('A second copy of Vue was found.' + (__DEV__ ? remedy : ''))
    // An unused first copy is typically a `window.Vue` that the app knows nothing of.
    if (installed.hasRunSetup) return
  }
  installed.base = base
  workWith(Ctor)
  finishInstallation()

  if (!thisCopy.commons.extend) {
    if ((Ctor.config.optionMergeStrategies as Data).setup) return complainOfRival()
    thisCopy.commons.extend = extendConstructor
    extendBase(base)
  }
  thisCopy.commons.extend(Ctor)
  announceInstall(Ctor)
}

/** The plugin, for `Vue.use`. */
export const plugin = { install }

const globalVue = typeof window !== 'undefined' && (window as { Vue?: VueConstructor }).Vue
if (globalVue) install(globalVue)
// A library may import a copy of its own, and leave the installing to the app.
else whenAnyCopyIsInstalled((Ctor) => installed.base || workWith(Ctor))
