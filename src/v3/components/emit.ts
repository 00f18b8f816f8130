// Vue 2 calls the listeners that are spelled exactly as the event. Vue 3 calls whatever the parent passed as `onEvent`.

import { callGuarded } from '../../reactivity/bridge/errors'
import { isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import { applyModelModifiers } from '../vnodes/props/model'
import { handlerKeyOf, handlersOf, toHandlerKey } from '../vnodes/props/listeners'
import { camelize, hyphenate } from '../vnodes/props/names'
import { receivedBy } from './receive'
import type { Vue3Vm } from './vm'

interface EmittingVm extends Vue3Vm {
  /** The `Once` listeners that have heard their event. */
  _spentListeners?: string[]
  /** Its `destroyed` hooks have run. */
  _isGone?: boolean
}

/** A render function passes the modifiers of a model as a prop beside it. */
function withModelModifiers(passed: Data, event: string, args: unknown[]): unknown[] {
  if (!event.startsWith('update:')) return args
  const prop = camelize(event.slice('update:'.length))
  const name = prop === 'modelValue' ? 'model' : prop
  const modifiers = passed[`${name}Modifiers`] || passed[`${hyphenate(name)}Modifiers`]
  return isObject(modifiers) ? args.map((arg) => applyModelModifiers(modifiers, arg)) : args
}

function handlersFor(vm: EmittingVm, passed: Data, event: string): AnyFunction[] {
  const key = handlerKeyOf(event)
  const handlers = handlersOf(passed[key] || passed[toHandlerKey(hyphenate(event))])
  const once = passed[`${key}Once`]
  if (!once || vm._spentListeners?.includes(key)) return handlers
  ;(vm._spentListeners ||= []).push(key)
  return handlers.concat(handlersOf(once))
}

/** We call the parent's listeners ourselves, so Vue must not. What was added with `$on` is left to it. */
function dropParentListeners(vm: Vue3Vm, event: string): void {
  const listeners = vm.$options._parentListeners || {}
  for (const listener of [listeners[event], listeners[`~${event}`]]) if (listener) vm.$off(event, listener as never)
}

export function extendEmit(vm: EmittingVm): void {
  const emitInVue2 = vm.$emit as AnyFunction
  vm.$emit = function (event: string, ...given: unknown[]) {
    if (vm._isGone || event.startsWith('hook:')) return emitInVue2.call(vm, event, ...given)
    const { passed } = receivedBy(vm)
    const args = withModelModifiers(passed, event, given)
    dropParentListeners(vm, event)
    for (const handler of handlersFor(vm, passed, event)) {
      callGuarded(() => handler(...args), vm as never, 'component event handler')
    }
    return emitInVue2.call(vm, event, ...args)
  }
}

export function stopEmitting(vm: EmittingVm): void {
  vm._isGone = true
}
