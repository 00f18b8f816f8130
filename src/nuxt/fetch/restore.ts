// How the browser puts back what `useFetch` sent of a component.

import { del, isReactive, set, type Data } from '../../index'
import type { NuxtVm } from '../host/types'
import { isPlainObject, kindOf } from '../values/kinds'
import { toSendable } from '../values/sendable'
import type { FetchedState } from './types'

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
