import { current } from './current'
import type { Vm } from './internals'
import { host } from './vue'

/** Warns through Vue, so that `silent`, `warnHandler` and the component trace apply. */
export function warnAbout(vm: Vm | undefined, message: string): void {
  if (host.Vue) host.Vue.util.warn(message, vm)
  else console.error(`[Vue warn]: ${message}`)
}

/** Prints a Vue warning with the trace of the current component. It does nothing in production. */
export function warn(message: string): void {
  if (__DEV__) warnAbout(current.vm, message)
}

export function warnNoComponent(api: string): void {
  warn(`${api}() ran with no active component. Call it in setup(), before any await.`)
}

/** Returns the current component, or warns on behalf of an API that needs one. */
export function expectVm(api: string): Vm | undefined {
  if (__DEV__ && !current.vm) warnNoComponent(api)
  return current.vm
}
