// `vm._provided` is shared with the Options API, and with libraries that define it as an accessor.
// So we write into it, and never replace it.

import { isFunction } from '../runtimeContext/language'
import type { ComponentVm } from './state'

export function providesOf(vm: ComponentVm): object {
  if (!vm._provided) vm._provided = {}
  return vm._provided
}

/** Copies descriptors, so that symbols and getters carry over. */
export function addProvides(vm: ComponentVm, added: object | undefined): object {
  const provides = providesOf(vm)
  if (!added) return provides
  const copy = (key: PropertyKey): void => {
    if (key === '__ob__') return
    const descriptor = Object.getOwnPropertyDescriptor(added, key)!
    descriptor.configurable = true
    if (descriptor.get) descriptor.get = descriptor.get.bind(added)
    Object.defineProperty(provides, key, descriptor)
  }
  Object.getOwnPropertyNames(added).forEach(copy)
  if (Object.getOwnPropertySymbols) Object.getOwnPropertySymbols(added).forEach(copy)
  return provides
}

/** Vue assigns the result of the `provide` option, which would drop what was provided before it. */
export function mergeProvideOption(vm: ComponentVm): void {
  const option = vm.$options.provide
  vm.$options.provide = () => addProvides(vm, isFunction(option) ? option.call(vm) : option)
}
