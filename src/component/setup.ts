import { reportError, reportRejection, unhandled } from '../reactivity/bridge/errors'
import { isRef } from '../reactivity/state/isRef'
import { callAs, current } from '../runtimeContext/current'
import { isArray, isFunction, isRecord, isThenable, type AnyFunction, type Data } from '../runtimeContext/language'
import { detectEnvironment, host, isVNode } from '../runtimeContext/vue'
import { warn } from '../runtimeContext/warn'
import { defineBindings, toBindings } from './bindings'
import { contextOf, propsOf } from './context'
import { wrapCreateElement } from './createElement'
import { mergeProvideOption } from './provides'
import type { ComponentVm } from './state'

export function runSetup(vm: ComponentVm): void {
  detectEnvironment()
  wrapCreateElement(vm)
  callAs(vm, setUp, vm)
  if (vm.$options.provide && vm._provided) mergeProvideOption(vm)
  // As with Vue's own hooks, an error that nobody handles fails a server render.
  if (host.isServer && unhandled.has(vm)) throw unhandled.get(vm)
}

function setUp(this: ComponentVm): void {
  const setup = this.$options.setup
  if (!isFunction(setup)) {
    if (__DEV__) warn(`The "setup" option is of type ${typeof setup}. Make it a function that returns bindings.`)
    return
  }
  try {
    const result: unknown = setup(propsOf(this), contextOf(this))
    if (isFunction(result)) this.$options.render = result as AnyFunction
    else if (isUsable(result)) defineBindings(this, toBindings(result))
  } catch (error) {
    reportError(error, this, 'setup function')
  }
}

/** Tells whether what a `setup` returned holds bindings, and warns if it is a mistake. */
export function isUsable(result: unknown): result is Data {
  if (isRecord(result) && !isRef(result) && !isVNode(result)) return true
  reportRejection(result, current.vm, 'setup function')
  if (__DEV__ && result && !isFunction(result)) warn(describeMistake(result))
  return false
}

function describeMistake(result: unknown): string {
  if (isThenable(result)) {
    return 'setup() returned a promise, but Vue 2 has no Suspense. Make it synchronous, and load data into refs.'
  }
  if (isVNode(result)) return 'setup() returned a vnode. Return a render function instead: () => h(...).'
  const kind = isRef(result) ? 'a ref' : isArray(result) ? 'an array' : `a value of type ${typeof result}`
  return `setup() returned ${kind}. Return an object of bindings, or a render function.`
}
