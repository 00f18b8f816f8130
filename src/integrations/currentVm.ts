import type Vue from 'vue'
import { getCurrentInstance } from '../index'

export function currentVm<Vm extends Vue = Vue>(): Vm | undefined {
  const instance = getCurrentInstance()
  return instance ? (instance.proxy as Vm) : undefined
}

/** Returns the current Vue 2 instance, or throws on behalf of an API that cannot do without one. */
export function requireVm<Extra = {}>(api: string): Vue & Extra {
  const vm = currentVm<Vue & Extra>()
  if (!vm) throw new Error(`${api}() ran with no active component. Call it in setup(), before any await.`)
  return vm
}

/** Returns what a plugin put on the current instance, and names the remedy if it is not there. */
export function requireInjected<T>(api: string, field: '$router' | '$store', plugin: string): T {
  const value = requireVm<Record<string, unknown>>(api)[field] as T | undefined
  if (value) return value
  throw new Error(
    `${api}() found no ${field}. Call Vue.use(${plugin}), and pass "${field.slice(1)}" to the root instance.`,
  )
}
