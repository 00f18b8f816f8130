// `app.use` and `Vue.use` hand a plugin different things. A plugin in the wrong one fails with an
// obscure TypeError, which this explains. One that serves both versions is never disturbed.

import { plugin as ownPlugin } from '../../install'
import { getCurrent } from '../../runtimeContext/current'
import type { VueClass } from '../../runtimeContext/internals'
import { isFunction, isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'

const NEEDS_CONSTRUCTOR = /\b_?Vue\b|\.(prototype|extend|util|observable|filter|nextTick)\b/
const NEEDS_APP = /\bglobalProperties\b|\.(provide|runWithContext|onUnmount|unmount)\b/

const VUE_2_PLUGIN =
  'app.use() was given a plugin for Vue 2, which needs the constructor. Pass it to Vue.use() instead.'
const VUE_3_PLUGIN =
  'Vue.use() was given a plugin for Vue 3, which needs an app. Pass it to app.use(), with an app from ' +
  'createApp(). A root from new Vue() takes that app with mixins: [adoptApp(app)].'

function installerOf(plugin: unknown): AnyFunction | undefined {
  const install = isObject(plugin) || isFunction(plugin) ? (plugin as Data).install : undefined
  return [install, plugin].find(isFunction)
}

function explainFailure<T>(plugin: unknown, sign: RegExp, explanation: string, install: () => T): T {
  try {
    return install()
  } catch (error) {
    const isMisplaced = error instanceof TypeError && sign.test(`${error.message} ${installerOf(plugin)}`)
    if (!isMisplaced) throw error
    throw Object.assign(new Error(`${explanation} It failed with: ${error.message}`), { cause: error })
  }
}

/** Vuex 3 would take the app for Vue without a complaint, and fail when a store is made. */
const isVuex3 = (plugin: Data): boolean => 'Store' in plugin && 'mapState' in plugin && !('createStore' in plugin)

export function installOnApp(app: object, plugin: unknown, options: unknown[]): void {
  // It is installed, or there would be no app.
  if (plugin === ownPlugin) return
  const install = installerOf(plugin)
  if (!install) {
    if (__DEV__) {
      warn(
        'app.use() was given no plugin. Pass a function, or an object with install(). ' +
          'A router or a store for Vue 2 is an option of the root: createApp({ router, store, ... }).',
      )
    }
    return
  }
  if (isVuex3(plugin as Data)) throw new Error(VUE_2_PLUGIN)
  explainFailure(plugin, NEEDS_CONSTRUCTOR, VUE_2_PLUGIN, () => install.call(plugin, app, ...options))
}

/** In CommonJS the constructor has the function `provide`, which a plugin for Vue 3 would take for that of an app. */
function refusingAppProvide<T>(Vue: { provide?: AnyFunction }, install: () => T): T {
  const { provide } = Vue
  if (!provide) return install()
  Vue.provide = (...args) => {
    if (!getCurrent().vm) throw new TypeError('app.provide is not a function')
    return provide(...args)
  }
  try {
    return install()
  } finally {
    Vue.provide = provide
  }
}

export function explainVue3Plugins(Vue: VueClass): void {
  const use = Vue.use as AnyFunction
  Vue.use = function (this: VueClass, ...args: unknown[]) {
    const install = (): VueClass => refusingAppProvide(this as object, () => use.apply(this, args))
    return explainFailure(args[0], NEEDS_APP, VUE_3_PLUGIN, install)
  }
}
