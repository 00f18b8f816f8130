// The options that mean more in Vue 3 than in Vue 2, and need an instance for that.

import { findProvider } from '../../apis/inject'
import { expose } from '../../component/expose'
import type { ComponentVm } from '../../component/state'
import { isRef } from '../../index'
import { forwardKey, type Data } from '../../runtimeContext/language'
import type { Vue3Vm } from './vm'

/** Unwraps the refs that the `inject` option finds. It runs before Vue, which leaves a fixed key alone. */
export function unwrapInjectedRefs(vm: Vue3Vm): void {
  const { inject } = vm.$options
  for (const name in inject) {
    const { from } = inject[name]
    const injected = (findProvider(vm as unknown as ComponentVm, from)?._provided as Data | undefined)?.[from]
    if (!isRef(injected)) continue
    Object.defineProperty(vm, name, {
      enumerable: true,
      get: () => injected.value,
      set: (value) => (injected.value = value),
    })
  }
}

/** Limits what a template ref shows to the names in the `expose` option, and those that `setup` has exposed. */
export function applyExposeOption(vm: Vue3Vm): void {
  const names = vm.$options.expose
  if (!names) return
  if (!vm._composition.exposed) expose(vm as unknown as ComponentVm, undefined)
  for (const name of names) forwardKey(vm._composition.exposed!, name, vm)
}

/** `$refs` holds the instance itself, so that gets what was exposed. Vue's own names, such as `$el`, stay Vue's. */
export function showExposedOnInstance(vm: Vue3Vm): void {
  const { exposed } = vm._composition
  if (!exposed) return
  for (const name of Object.keys(exposed)) if (!(name in vm) && !/^[$_]/.test(name)) forwardKey(vm, name, exposed)
}
