// What `useFetch` sends of a component.

import { isReactive, isReadonly, isRef, type Data } from '../../index'
import type { NuxtVm } from '../host/types'
import { reportOmission } from '../payload/send'
import { isComputed } from '../values/clone'
import { hasOwn, isVueInstance } from '../values/kinds'
import { toSendable } from '../values/sendable'
import type { FetchedState } from './types'

/** Things that the browser makes for itself. */
function isService(vm: NuxtVm, value: any): boolean {
  if (typeof value === 'function') return true
  if (typeof value !== 'object' || !value) return false
  const isPiniaStore = typeof value.$patch === 'function'
  return (
    value === vm.$router ||
    value === vm.$store ||
    isPiniaStore ||
    isVueInstance(value) ||
    typeof value.then === 'function'
  )
}

function isOwnState(vm: NuxtVm, name: string, binding: unknown): boolean {
  const props: Data = vm.$props || {}
  const isBound = hasOwn(vm, name) && !(name in vm.$data) && !(name in props)
  const isDerived = isRef(binding) && isComputed(binding)
  if (!isBound || isDerived || isReadonly(binding) || binding === props) return false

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
