// Vue 2 has one error handler and one warning handler for a page, and Vue 3 a pair for each app.
// So ours go into `Vue.config`, find the component's app, and otherwise do what was there before.

import type { ComponentVm } from '../../component/state'
import type { VueClass } from '../../runtimeContext/internals'
import { defineAccessor, type AnyFunction, type Data } from '../../runtimeContext/language'

/** What Vue does with no handler. It logs an error that the handler throws again. */
const DEFAULTS: Record<string, (Vue: VueClass) => AnyFunction> = {
  errorHandler: () => (error: unknown) => {
    throw error
  },
  warnHandler: (Vue) => (message: string, _: unknown, trace: string) => {
    if (!Vue.config.silent) console.error(`[Vue warn]: ${message}${trace}`)
  },
}

const dispatchers = /*#__PURE__*/ new WeakSet<AnyFunction>()
const appConfigs = /*#__PURE__*/ new WeakSet<object>()

function installDispatcher(Vue: VueClass, name: string): void {
  const config = Vue.config as unknown as Record<string, AnyFunction | undefined>
  const previous = config[name]
  if (previous && dispatchers.has(previous)) return
  const fallback = previous || DEFAULTS[name](Vue)
  const dispatcher = (problem: unknown, vm: Partial<ComponentVm> | undefined, info: string): unknown => {
    const appConfig = vm?.$root?._app?.appConfig as Data | undefined
    const own = appConfig && appConfigs.has(appConfig) && (appConfig[name] as AnyFunction | undefined)
    return (own || fallback)(problem, vm, info)
  }
  dispatchers.add(dispatcher)
  config[name] = dispatcher
}

/** Gives an app's config its two handlers. `Vue.config` is left alone until one is set. */
export function defineHandlers(Vue: VueClass, appConfig: object): void {
  appConfigs.add(appConfig)
  for (const name of Object.keys(DEFAULTS)) {
    // With no value here, the minifier of webpack 5.114 turns the assignment below into `void 0 = value`.
    let handler: AnyFunction | undefined = undefined
    const setHandler = (value: AnyFunction | undefined): void => {
      handler = value
      if (handler) installDispatcher(Vue, name)
    }
    defineAccessor(appConfig, name, () => handler, setHandler)
  }
}
