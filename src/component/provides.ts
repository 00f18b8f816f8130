// `vm._provided` is shared with the Options API, and with libraries that define it as an accessor.
// So we write into it, unless it is the very object of a `provide` option, which other instances may have too.

import { defineValue, hasOwn, isFunction, ownKeys, type Data } from '../runtimeContext/language'
import { stateOf, type ComponentVm } from './state'

export function providesOf(vm: ComponentVm): object {
  const state = stateOf(vm)
  if (!vm._provided) {
    state.provides = vm._provided = {}
  } else if (vm.$options.provide && vm._provided !== state.provides && isDataKey(vm, '_provided')) {
    state.provides = vm._provided = forwardProvides({}, vm._provided)
  }
  return vm._provided
}

function isDataKey(target: object, key: string): boolean {
  return hasOwn(target, key) && 'value' in Object.getOwnPropertyDescriptor(target, key)!
}

/** Each key reads from `added`, so that a later child finds its current value. */
function forwardProvides(provides: object, added: object): object {
  ownKeys(added).forEach((key) => {
    if (key === '__ob__') return
    Object.defineProperty(provides, key, {
      get: () => (added as Data)[key as string],
      set: (value) => defineValue(provides, key, value, true),
      enumerable: Object.prototype.propertyIsEnumerable.call(added, key),
      configurable: true,
    })
  })
  return provides
}

export function addProvides(vm: ComponentVm, added: object | undefined): object {
  const provides = providesOf(vm)
  return added && added !== provides ? forwardProvides(provides, added) : provides
}

/** Vue assigns the result of the `provide` option, which would drop what was provided before it. */
export function mergeProvideOption(vm: ComponentVm): void {
  const option = vm.$options.provide
  vm.$options.provide = () => addProvides(vm, isFunction(option) ? option.call(vm) : option)
}
