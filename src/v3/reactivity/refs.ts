import type * as classic from '../../index'
import { reactiveKind } from '../../reactivity/proxy/proxies'
import { ValueRef } from '../../reactivity/refs/valueRef'
import { isRef, unref } from '../../reactivity/state/isRef'
import { isReactive } from '../../reactivity/state/marks'
import type { Ref, ShallowUnwrapRef } from '../../reactivity/state/types'
import type { Data } from '../../runtimeContext/language'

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
