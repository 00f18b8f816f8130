// `setup` must run after props and methods and before `data`. Vue calls no hook there, so we stand in for
// the `data` option, once. That is also the moment to unwrap the refs that `data` returns.

import { shallowRef } from '../reactivity/refs/ref'
import { isRef } from '../reactivity/state/isRef'
import type { Ref } from '../reactivity/state/types'
import { hasOwn, isFunction, isObject, type Data } from '../runtimeContext/language'
import { isLegacy } from '../runtimeContext/settings'
import { warnOfCollision } from './bindings'
import { runSetup } from './setup'
import { stateOf, type ComponentVm } from './state'

export function interceptData(vm: ComponentVm): void {
  const options = vm.$options
  const original = options.data
  let isFirstCall = true

  options.data = function standIn() {
    // Programs call `$options.data` again to reset their state.
    if (options.data === standIn) options.data = original
    if (isFirstCall && options.setup) runSetup(vm)
    isFirstCall = false
    const data: unknown = isFunction(original) ? original.call(vm, vm) : original || {}
    if (isObject(data)) {
      if (__DEV__ && options.setup) warnOfCollisions(vm, data)
      if (!isLegacy && !data.__ob__) unwrapRefs(data)
    }
    return data
  }
}

function warnOfCollisions(vm: ComponentVm, data: Data): void {
  Object.keys(stateOf(vm).bindings || {}).forEach((key) => {
    if (hasOwn(data, key) && !data.__ob__) warnOfCollision(vm, key, 'a data property')
  })
}

function unwrapRefs(data: Data): void {
  for (const key in data) {
    const value = data[key]
    if (isRef(value)) unwrapKey(data, key, value)
  }
}

function unwrapKey(data: Data, key: string, ref: Ref): void {
  // Assigning another ref is a change too.
  const holder = shallowRef({ ref })
  Object.defineProperty(data, key, {
    enumerable: true,
    // Vue then leaves the key alone. It would convert the value of a shallow ref, and run a computed.
    configurable: false,
    get: () => holder.value.ref.value,
    set(value: unknown) {
      if (isRef(value)) holder.value = { ref: (ref = value) }
      else ref.value = value
    },
  })
}
