import type * as classic from '../../index'
import { Derived } from '../../reactivity/bridge/derived'
import { reactiveKind } from '../../reactivity/proxy/proxies'
import { createComputed } from '../../reactivity/refs/computed'
import { refOfGetter, refOfKey } from '../../reactivity/refs/toRef'
import { ValueRef } from '../../reactivity/refs/valueRef'
import { isRef, unref } from '../../reactivity/state/isRef'
import { isReactive } from '../../reactivity/state/marks'
import type { Ref, ShallowUnwrapRef } from '../../reactivity/state/types'
import { isFunction, isObject, type Data } from '../../runtimeContext/language'

class ProxyRef<T> extends ValueRef<T> {
  protected _makeReactive(value: T & object): T {
    return reactiveKind.proxyOf(value)
  }
}
// Pinia takes whatever has this method for no plain object, and so overlooks its `skipHydrate` mark.
ProxyRef.prototype.toJSON = undefined

/** Makes a reactive box for a value. An object put in it is given out as its Proxy. */
export const ref = function ref(value?: unknown): Ref {
  return isRef(value) ? value : new ProxyRef(reactiveKind.proxyOf(value), false)
} as typeof classic.ref

/** Makes a ref that holds its value as it is: only assigning `.value` counts as a change. */
export const shallowRef = function shallowRef(value?: unknown): Ref {
  return isRef(value) ? value : new ProxyRef(value, true)
} as typeof classic.shallowRef

/** Makes a ref whose value is computed on demand, and cached until something it read changes. */
export const computed = function computed(source: () => unknown, debugOptions?: classic.DebuggerOptions): Ref {
  return createComputed(Derived, source, debugOptions)
} as typeof classic.computed

/** Makes a ref for one key of an object, which need not exist. Given a getter or a value alone, makes a ref of that. */
export const toRef = function toRef(source: unknown, key?: string, defaultValue?: unknown): Ref {
  if (isRef(source)) return source
  if (isFunction(source)) return refOfGetter(source)
  return isObject(source) && arguments.length > 1 ? refOfKey(source, key!, defaultValue) : ref(source)
} as typeof classic.toRef

const unwrapping: ProxyHandler<Data> = {
  get: (target, key, receiver) => (key === '__v_raw' ? target : unref(Reflect.get(target, key, receiver))),
  set(target, key, value, receiver) {
    const held = target[key as string]
    if (!isRef(held) || isRef(value)) return Reflect.set(target, key, value, receiver)
    held.value = value
    return true
  },
}

/** Returns a Proxy that unwraps the refs at the top level of an object. */
export function proxyRefs<T extends object>(object: T): ShallowUnwrapRef<T> {
  return (isReactive(object) ? object : new Proxy(object as Data, unwrapping)) as ShallowUnwrapRef<T>
}
