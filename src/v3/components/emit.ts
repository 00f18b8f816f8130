// Vue 2 calls the listeners that are spelled exactly as the event. Vue 3 calls whatever the parent passed as `onEvent`.

import type { Vm } from '../../runtimeContext/internals'
import { isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import { camelize } from '../../runtimeContext/names'
import { callHandlers, handlerKeyOf } from '../vnodes/fallthrough'
import { isSameHandler } from '../vnodes/flatProps'
import { handlersOf } from '../vnodes/listeners'
import type { Vue3Vm } from './vm'

function toNumberIfPossible(value: unknown): unknown {
  const number = parseFloat(value as string)
  return isNaN(number) ? value : number
}

/** Applies `trim` and `number`, which a render function passes as `modelModifiers`. */
function applyModelModifiers(passed: Data, event: string, args: unknown[]): unknown[] {
  if (!event.startsWith('update:')) return args
  const prop = camelize(event.slice('update:'.length))
  const modifiers = passed[prop === 'modelValue' ? 'modelModifiers' : `${prop}Modifiers`]
  if (!isObject(modifiers)) return args
  const trimmed = modifiers.trim ? args.map((arg) => (typeof arg === 'string' ? arg.trim() : arg)) : args
  return modifiers.number ? trimmed.map(toNumberIfPossible) : trimmed
}

export function extendEmit(vm: Vue3Vm): void {
  const emitInVue2 = vm.$emit as AnyFunction
  const spentOnceKeys: string[] = []

  const handlersThatVue2Misses = (event: string): AnyFunction[] => {
    const key = handlerKeyOf(event)
    const listeners: Data = vm.$options._parentListeners || {}
    const called = handlersOf(listeners[event])
    const missed = handlersOf(vm._passed[key]).filter((one) => !called.some((other) => isSameHandler(key, one, other)))
    const once = vm._passed[`${key}Once`]
    if (!once || spentOnceKeys.includes(key)) return missed
    spentOnceKeys.push(key)
    return listeners[`~${event}`] ? missed : missed.concat(handlersOf(once))
  }

  vm.$emit = function (event: string, ...given: unknown[]) {
    const args = applyModelModifiers(vm._passed, event, given)
    const handlers = vm._isDestroyed ? [] : handlersThatVue2Misses(event)
    const result = emitInVue2.call(vm, event, ...args)
    callHandlers(handlers, args, vm as unknown as Vm)
    return result
  }
}
