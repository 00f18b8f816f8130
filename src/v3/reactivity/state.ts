import { reactiveKind, readonlyKind, shallowReactiveKind, shallowReadonlyKind } from '../../reactivity/proxy/proxies'
import type { DeepReadonly, Reactive, ShallowReactive, UnwrapNestedRefs } from '../../reactivity/state/types'
import { warnIfPrimitive } from '../../reactivity/state/warnings'

/**
 * Returns a Proxy that tracks every read and write of an object, array or collection, at any depth. Refs at
 * its keys unwrap. What Vue 2 or the main entry has converted is reactive already, and is returned as it is.
 */
export function reactive<T extends object>(target: T): Reactive<T> {
  if (__DEV__) warnIfPrimitive('reactive', target)
  return reactiveKind.proxyOf(target) as Reactive<T>
}

/** Returns a Proxy that tracks the top level of an object. Its values stay as they are. */
export function shallowReactive<T extends object>(target: T): ShallowReactive<T> {
  if (__DEV__) warnIfPrimitive('shallowReactive', target)
  return shallowReactiveKind.proxyOf(target)
}

/** Returns a live Proxy of an object, array, collection or ref that refuses writes, at any depth. */
export function readonly<T extends object>(source: T): DeepReadonly<UnwrapNestedRefs<T>> {
  if (__DEV__) warnIfPrimitive('readonly', source)
  return readonlyKind.proxyOf(source) as DeepReadonly<UnwrapNestedRefs<T>>
}

/** Returns a live Proxy that refuses writes at its top level only, and gives values as they are. */
export function shallowReadonly<T extends object>(source: T): Readonly<T> {
  if (__DEV__) warnIfPrimitive('shallowReadonly', source)
  return shallowReadonlyKind.proxyOf(source)
}
