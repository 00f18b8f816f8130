// `app.use` and `Vue.use` hand a plugin different things.

import { plugin as ownPlugin } from '../../install'
import { getCurrent } from '../../runtimeContext/current'
import type { VueClass } from '../../runtimeContext/internals'
import { isFunction, isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'

function installerOf(plugin: unknown): AnyFunction | undefined {
  const install = isObject(plugin) || isFunction(plugin) ? (plugin as Data).install : undefined
  return [install, plugin].find(isFunction)
}

/** A plugin that was given the wrong one fails with an obscure TypeError. So does one that has a fault of its own. */
function hintingOnFailure<T>(hint: string, install: () => T): T {
  try {
    return install()
  } catch (error) {
    if (error instanceof TypeError) warn(hint)
    throw error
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
  if (isVuex3(plugin as Data)) {
    throw new Error(
      'app.use() was given a plugin for Vue 2, which needs the constructor. Pass it to Vue.use() instead.',
    )
  }
  const run = (): unknown => install.call(plugin, app, ...options)
  if (!__DEV__) return void run()
  hintingOnFailure('A plugin failed in app.use(). If it is a plugin for Vue 2, pass it to Vue.use() instead.', run)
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
    if (!__DEV__) return install()
    const hint =
      'A plugin failed in Vue.use(). If it is a plugin for Vue 3, pass it to app.use(), with an app from ' +
      'createApp(). A root from new Vue() takes that app with mixins: [adoptApp(app)].'
    return hintingOnFailure(hint, install)
  }
}
