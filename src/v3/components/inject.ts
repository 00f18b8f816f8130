import type { AppScope } from '../../apis/appScope'
import { findProvider, warnNotProvided, type InjectionKey, type Provider } from '../../apis/inject'
import type { ComponentVm } from '../../component/state'
import { getCurrent } from '../../runtimeContext/current'
import { isFunction, type Data } from '../../runtimeContext/language'
import { warnNoComponent } from '../../runtimeContext/warn'

type Key<T> = InjectionKey<T> | string

/** Where a component's `inject` starts to look: at its parent, or for a root at its app. */
function providerAbove(vm: ComponentVm): Provider | undefined {
  return vm.$parent || (vm._app as AppScope | undefined)
}

/** Returns what an ancestor or the app provided, and warns if none did. */
export function inject<T>(key: Key<T>): T | undefined
/** Returns what was provided, or else the default. */
export function inject<T>(key: Key<T>, defaultValue: T, isFactory?: false): T
/** Returns what was provided, or else the result of the factory. */
export function inject<T>(key: Key<T>, defaultValue: T | (() => T), isFactory: true): T
export function inject(key: Key<unknown>, defaultValue?: unknown, isFactory?: boolean): unknown {
  const { app, vm } = getCurrent()
  if (!app && !vm) {
    if (__DEV__) warnNoComponent('inject')
    return undefined
  }
  const provider = findProvider(app || providerAbove(vm as ComponentVm), key)
  if (provider) return (provider._provided as Data)[key as string]
  if (__DEV__ && arguments.length < 2) warnNotProvided(key)
  return isFactory && isFunction(defaultValue) ? defaultValue.call(vm) : defaultValue
}
