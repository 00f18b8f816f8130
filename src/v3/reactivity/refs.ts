import type * as classic from '../../index'
import { reactiveKind } from '../../reactivity/proxy/proxies'
import { ValueRef } from '../../reactivity/refs/valueRef'
import { isRef } from '../../reactivity/state/isRef'
import type { Ref } from '../../reactivity/state/types'

class ProxyingRef<T> extends ValueRef<T> {
  protected _makeReactive(value: T & object): T {
    return reactiveKind.proxyOf(value)
  }
}

/** Pinia takes whatever has this method for no plain object, and so overlooks its `skipHydrate` mark. */
function withoutToJson(RefClass: typeof ProxyingRef): typeof ProxyingRef {
  RefClass.prototype.toJSON = undefined
  return RefClass
}

const ProxyRef = /*#__PURE__*/ withoutToJson(ProxyingRef)

/** Makes a reactive box for a value. An object put in it is given out as its Proxy. */
export const ref = function ref(value?: unknown): Ref {
  return isRef(value) ? value : new ProxyRef(reactiveKind.proxyOf(value), false)
} as typeof classic.ref

/** Makes a ref that holds its value as it is: only assigning `.value` counts as a change. */
export const shallowRef = function shallowRef(value?: unknown): Ref {
  return isRef(value) ? value : new ProxyRef(value, true)
} as typeof classic.shallowRef
