// Sorts what a component holds by the way in which `useFetch` treats it.

import { isReactive, isReadonly, isRef, type Data } from '../../index'
import { contextOf } from '../context/useContext'
import { isMetaRef } from '../head/useMeta'
import type { NuxtVm } from '../host/types'
import { isComputed } from '../values/clone'
import { hasOwn, isObject, isVueInstance } from '../kinds'

export interface SortedBindings {
  /** Writable refs and reactive objects. */
  state: string[]
  computeds: string[]
  /** Computeds without a setter, and readonly views. Nothing can be written to them. */
  readonly: string[]
  /** Primitives, and objects that are not reactive. */
  plain: string[]
}

/** What the browser makes for itself. Nuxt's context leads to the request and to the private settings. */
export function isAppService(vm: NuxtVm, value: unknown): boolean {
  if (typeof value === 'function') return true
  if (!isObject(value)) return false
  const context = contextOf(vm)
  const services: unknown[] = [vm.$router, vm.$store, context, context?.app, vm.$ssrContext, context?.ssrContext]
  const isPiniaStore = typeof value.$patch === 'function'
  const isPromise = typeof value.then === 'function'
  return services.indexOf(value) >= 0 || isPiniaStore || isPromise || isVueInstance(value)
}

/** A copy of a prop would cut the component off from its parent's object. */
export function isProp(vm: NuxtVm, value: unknown): boolean {
  const props: Data = vm.$props || {}
  return value === props || (isObject(value) && Object.keys(props).some((key) => props[key] === value))
}

export const fieldOf = (vm: NuxtVm, name: string): unknown => (vm as unknown as Data)[name]

/** These have fields of their own in a fetch's entry. */
export function travelsApart(vm: NuxtVm, value: unknown): boolean {
  return value === fieldOf(vm, '$fetchState') || isMetaRef(vm, value)
}

function groupOf(binding: unknown): keyof SortedBindings {
  if (isReadonly(binding)) return 'readonly'
  if (isRef(binding)) return isComputed(binding) ? 'computeds' : 'state'
  return isReactive(binding) ? 'state' : 'plain'
}

export function sortBindings(vm: NuxtVm, setupState: Data): SortedBindings {
  const sorted: SortedBindings = { state: [], computeds: [], readonly: [], plain: [] }
  for (const name of Object.keys(setupState)) {
    const binding = setupState[name]
    const lostItsName = !hasOwn(vm, name) || name in vm.$data || name in (vm.$props || {})
    if (!lostItsName && !travelsApart(vm, binding)) sorted[groupOf(binding)].push(name)
  }
  return sorted
}

/** The value of a computed, boxed, or nothing if it throws, as one may while its data is missing. */
export function tryToRead(read: () => unknown): { value: unknown } | undefined {
  try {
    return { value: read() }
  } catch {
    return undefined
  }
}
