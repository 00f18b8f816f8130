// On whose behalf code is running. All copies of this plugin on one Vue share the record, so that the
// functions of any copy work in a `setup` that another copy runs.

import type { HookName, Vm } from './internals'
import type { AnyFunction } from './language'

export interface Current {
  /** The component whose `setup`, `onX` hook or render is running. */
  vm: Vm | undefined
  /** The component whose render is running. In a slot's function, `vm` is the owner of that slot instead. */
  rendering: Vm | undefined
  /** The innermost effect scope that was entered since that component became current. */
  scope: object | undefined
  /** The watcher whose effect or callback is running. */
  watcher: object | undefined
  /** What `inject` looks in during `app.runWithContext`. */
  app: Pick<Vm, '_provided' | '$parent'> | undefined
}

export let current: Current = {
  vm: undefined,
  rendering: undefined,
  scope: undefined,
  watcher: undefined,
  app: undefined,
}

/** For the v3 entries. Were they to import the variable, the CommonJS core would read it from its `exports`. */
export function getCurrent(): Current {
  return current
}

export function shareCurrent(shared: Current): void {
  current = shared
}

/** Calls a function with a component as the current one. */
export function callAs<T>(vm: Vm, fn: (...args: never[]) => T, self?: unknown, args?: ArrayLike<unknown>): T {
  const record = current
  const outerVm = record.vm
  const outerScope = record.scope
  record.vm = vm
  record.scope = undefined
  try {
    return args === undefined ? fn.call(self) : fn.apply(self, args as never[])
  } finally {
    record.vm = outerVm
    record.scope = outerScope
  }
}

export function renderAs<T>(vm: Vm, render: () => T): T {
  const record = current
  const outer = record.rendering
  record.rendering = vm
  try {
    return callAs(vm, render, vm)
  } finally {
    record.rendering = outer
  }
}

/** Adds a hook to one instance. The list is copied, since all instances of a component share it. */
export function addHook(vm: Vm, name: HookName, hook: AnyFunction, first?: boolean): void {
  const hooks = vm.$options[name] || []
  vm.$options[name] = first ? [hook].concat(hooks) : hooks.concat(hook)
}
