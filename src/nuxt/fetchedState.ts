// What `useFetch` sends of a component, and how the browser puts it back.

import { del, isReactive, isReadonly, isRef, set, type Data } from '../index'
import { isPlainObject, kindOf, toSendable } from './copy'
import { reportOmission } from './payload'
import type { NuxtVm } from './types'

export interface FetchedState {
  data: Data
  bindings: Data
}

/** Things that the browser makes for itself. */
function isService(vm: NuxtVm, value: any): boolean {
  if (typeof value === 'function') return true
  if (typeof value !== 'object' || !value) return false
  const isPiniaStore = typeof value.$patch === 'function'
  return (
    value === vm.$router || value === vm.$store || isPiniaStore || !!value._isVue || typeof value.then === 'function'
  )
}

function isOwnState(vm: NuxtVm, name: string, binding: unknown): boolean {
  const props: Data = vm.$props || {}
  const isBound = Object.prototype.hasOwnProperty.call(vm, name) && !(name in vm.$data) && !(name in props)
  const isComputed = isRef(binding) && !!(binding as unknown as Data).effect
  if (!isBound || isComputed || isReadonly(binding) || binding === props) return false

  const value = (vm as unknown as Data)[name]
  // A primitive is state only once it has been assigned through the instance.
  if (!isRef(binding) && !isReactive(binding)) return Object(binding) !== binding && value !== binding
  // A copy of a prop would cut the component off from its parent's object.
  const isProp = Object(value) === value && Object.keys(props).some((key) => props[key] === value)
  return !isProp && !isService(vm, value)
}

export function collectState(vm: NuxtVm, setupState: Data, skipped: unknown, key: string): FetchedState {
  const state: FetchedState = { data: {}, bindings: {} }
  for (const name of Object.keys(vm.$data)) if (!isService(vm, vm.$data[name])) state.data[name] = vm.$data[name]
  for (const name of Object.keys(setupState)) {
    const binding = setupState[name]
    if (binding !== skipped && isOwnState(vm, name, binding)) state.bindings[name] = (vm as unknown as Data)[name]
  }
  return toSendable(state, (path, what, value) => {
    if (!isService(vm, value)) reportOmission(`the useFetch() state under the key "${key}"`, path, what)
  }) as FetchedState
}

export function restoreState(vm: NuxtVm, setupState: Data, { data, bindings }: FetchedState): void {
  const config = (vm.$root.constructor as unknown as { config: { silent: boolean } }).config
  const wasSilent = config.silent
  const restored = new Map<unknown, unknown>()

  /** Refills reactive state where it is, since composables hold on to it. Returns what the holder should hold. */
  const refill = (target: any, sent: any): unknown => {
    if (restored.has(sent)) return restored.get(sent)
    if (!isReactive(target) || kindOf(target) !== kindOf(sent)) return sent
    restored.set(sent, target)
    if (Array.isArray(target)) {
      target.splice(0)
      for (const item of sent as unknown[]) target.push(restored.get(item) || item)
    } else if (isPlainObject(sent)) {
      for (const key of Object.keys(target)) {
        if (!(key in sent) && toSendable(target[key]) !== undefined) del(target, key)
      }
      for (const key of Object.keys(sent)) {
        const value = refill(isPlainObject(sent[key]) ? target[key] : undefined, sent[key])
        if (!(key in target) || target[key] !== value) set(target, key, value)
      }
    } else if (target.clear) {
      target.clear()
      sent.forEach((item: unknown, key: unknown) => (target.add ? target.add(item) : target.set(key, item)))
    }
    return target
  }

  // A key of reactive state may stand for a computed. It drops the write, and need not say so.
  config.silent = true
  try {
    for (const name of Object.keys(data)) if (name in vm.$data) vm.$data[name] = data[name]
    for (const name of Object.keys(bindings)) {
      const binding = setupState[name]
      if (isReactive(binding)) refill(binding, bindings[name])
      else if (name in setupState) (vm as unknown as Data)[name] = restored.get(bindings[name]) || bindings[name]
    }
  } finally {
    config.silent = wasSilent
  }
}
