// Sends errors of user code along Vue's route: `errorCaptured` hooks, `config.errorHandler`, the console.
// Vue's own function is private, and its public ways in would blame the error on something else.

import { current } from '../../runtimeContext/current'
import type { Vm } from '../../runtimeContext/internals'
import { isThenable } from '../../runtimeContext/language'
import { host } from '../../runtimeContext/vue'
import { warnAbout } from '../../runtimeContext/warn'
import { untracked } from './bridge'

/** For each component, the first error that nobody handled while it was current. It fails a server render. */
export const unhandled = /*#__PURE__*/ new WeakMap<Vm, unknown>()

/** Reports an error, and tells whether the app handled it. `first` is the first component that may capture it. */
export function reportError(error: unknown, vm: Vm | undefined, info: string, first = vm && vm.$parent): boolean {
  return untracked(() => {
    for (let ancestor = first; ancestor; ancestor = ancestor.$parent) {
      for (const hook of ancestor.$options.errorCaptured || []) {
        try {
          if (hook.call(ancestor, error, vm, info) === false) return true
        } catch (hookError) {
          reportGlobally(hookError, ancestor, 'errorCaptured hook')
        }
      }
    }
    return reportGlobally(error, vm, info)
  })
}

function reportGlobally(error: unknown, vm: Vm | undefined, info: string): boolean {
  const handler = host.Vue && host.Vue.config.errorHandler
  if (handler) {
    try {
      handler(error as Error, vm as never, info)
      return true
    } catch (handlerError) {
      if (handlerError !== error) console.error(handlerError)
    }
  }
  if (__DEV__) warnAbout(vm, `Error in ${info}: "${String(error)}"`)
  console.error(error)
  if (vm && vm === current.vm && !unhandled.has(vm)) unhandled.set(vm, error)
  return false
}

/** That of Vue's own guard against endless loops, which exists in development only. */
export const LOOP_LIMIT = 100

export function reportLoop(kind: 'watcher' | 'computed', vm: Vm | undefined): void {
  const remedy = __DEV__ ? ` It was cut off after ${LOOP_LIMIT} runs. Stop it from changing what it watches.` : ''
  reportError(new Error(`A ${kind} keeps triggering itself.${remedy}`), vm, kind + ' callback')
}

/** Reports the rejection of a result that is a promise. */
export function reportRejection(result: unknown, vm: Vm | undefined, info: string): void {
  if (isThenable(result)) result.then(undefined, (error) => reportError(error, vm, info))
}

/** Calls user code untracked, and reports what it throws or rejects with. */
export function callGuarded<A>(fn: (argument: A) => unknown, vm: Vm | undefined, info: string, argument?: A): void {
  try {
    reportRejection(untracked(fn, argument), vm, info)
  } catch (error) {
    reportError(error, vm, info)
  }
}

export function callEachGuarded(fns: (() => unknown)[], vm: Vm | undefined, info: string): void {
  fns.forEach((fn) => callGuarded(fn, vm, info))
}
