// The component and the effect scope on whose behalf code is running.

import type { HookName, Vm } from './internals'
import type { AnyFunction } from './language'

/** The component whose `setup`, `onX` hook or render is running. */
export let currentVm: Vm | undefined
/** The innermost effect scope that was entered since that component became current. */
export let enteredScope: object | undefined

export function setEnteredScope(scope: object | undefined): void {
  enteredScope = scope
}

/** Calls a function with a component as the current one. */
export function callAs<T>(vm: Vm, fn: (...args: never[]) => T, self?: unknown, args?: ArrayLike<unknown>): T {
  const outerVm = currentVm
  const outerScope = enteredScope
  currentVm = vm
  enteredScope = undefined
  try {
    return fn.apply(self, args as never[])
  } finally {
    currentVm = outerVm
    enteredScope = outerScope
  }
}

/** Adds a hook to one instance. The list is copied, since all instances of a component share it. */
export function addHook(vm: Vm, name: HookName, hook: AnyFunction, first?: boolean): void {
  const hooks = vm.$options[name]
  vm.$options[name] = !hooks ? [hook] : first ? [hook].concat(hooks) : hooks.concat(hook)
}
