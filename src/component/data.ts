// `setup` must run after props and methods and before `data`. Vue calls no hook there, so we stand in for
// the `data` option, once. That is also the moment to unwrap the refs that `data` returns.

import { reportRefInData } from '../reactivity/debug/legacy'
import { ValueRef } from '../reactivity/refs/valueRef'
import { isRef } from '../reactivity/state/isRef'
import { findObserver } from '../reactivity/state/lookup'
import type { Ref } from '../reactivity/state/types'
import { thisCopy } from '../runtimeContext/copies'
import { hasOwn, isFunction, isObject, type Data } from '../runtimeContext/language'
import { settings } from '../runtimeContext/settings'
import { warnOfCollision } from './bindings'
import { runSetup } from './setup'
import { stateOf, type ComponentVm } from './state'

export function interceptData(vm: ComponentVm): void {
  const options = vm.$options
  const original = options.data
  let hasBeenCalledByVue = false

  options.data = function standIn() {
    // Programs call `$options.data` too: in `beforeCreate`, or later to reset their state.
    const isCalledByVue = !hasBeenCalledByVue && !!vm._watchers
    if (!isCalledByVue) return isFunction(original) ? original.apply(this, arguments as never) : original || {}

    hasBeenCalledByVue = true
    if (options.data === standIn) options.data = original
    const { onProps } = thisCopy.commons
    if (onProps && vm._props) onProps(vm._props)
    if (options.setup) runSetup(vm)
    if (!original) return {}
    const data: unknown = isFunction(original) ? original.call(vm, vm) : original
    if (isObject(data) && !findObserver(data)) {
      if (__DEV__ && options.setup) warnOfCollisions(vm, data)
      if (__DEV__ || !settings.legacy) unwrapRefs(vm, data)
    }
    return data
  }
}

function warnOfCollisions(vm: ComponentVm, data: Data): void {
  Object.keys(stateOf(vm).bindings || {}).forEach((key) => {
    if (hasOwn(data, key)) warnOfCollision(vm, key, 'a data property')
  })
}

function unwrapRefs(vm: ComponentVm, data: Data): void {
  for (const key of Object.keys(data)) {
    // A getter must not run yet: what it reads may not exist.
    const { value, configurable } = Object.getOwnPropertyDescriptor(data, key)!
    if (!isRef(value) || !configurable) continue
    if (__DEV__ && settings.legacy) reportRefInData(vm, key)
    else unwrapKey(data, key, value)
  }
}

function unwrapKey(data: Data, key: string, ref: Ref): void {
  // Assigning another ref is a change too.
  const holder = new ValueRef(ref, true)
  Object.defineProperty(data, key, {
    enumerable: true,
    // Vue then leaves the key alone. It would convert the value of a shallow ref, and run a computed.
    configurable: false,
    get: () => holder.value.value,
    set(value: unknown) {
      if (isRef(value)) holder.value = ref = value
      else ref.value = value
    },
  })
}
