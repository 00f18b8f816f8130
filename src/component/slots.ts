import type { VNode } from 'vue'
import { addHook } from '../runtimeContext/current'
import { hasOwn, isFunction, type AnyFunction, type Data } from '../runtimeContext/language'
import { stateOf, type ComponentVm } from './state'

/** Renders the content that a parent passed. */
export type Slot<_Props = any> = (...args: any[]) => VNode[]
/** One function for each slot that was passed, scoped or not. */
export type Slots = Readonly<Record<string, Slot | undefined>>

export function slotsOf(vm: ComponentVm): Slots {
  const state = stateOf(vm)
  if (state.received) return state.received.slots as Slots
  if (!state.slotFunctions) addHook(vm, 'beforeUpdate', () => slotsOf(vm), true)
  const slots = (state.slotFunctions ||= {})
  const scoped = scopedSlotsOf(vm)
  const nodes = vm.$slots
  const isPassed = (name: string): boolean => hasOwn(nodes, name) || (name[0] !== '$' && isFunction(scoped[name]))

  const names = Object.keys(slots).concat(Object.keys(scoped), Object.keys(nodes))
  names.forEach((name) => {
    if (!isPassed(name)) delete slots[name]
    else if (!hasOwn(slots, name)) slots[name] = slotFunction(vm, name)
  })
  return slots as Slots
}

function scopedSlotsOf(vm: ComponentVm): Data {
  return (vm.$vnode && vm.$vnode.data!.scopedSlots) || {}
}

function slotFunction(vm: ComponentVm, name: string): () => VNode[] | undefined {
  return function () {
    // Vue fills `$scopedSlots` only as it renders.
    const render = (vm.$scopedSlots[name] || scopedSlotsOf(vm)[name]) as AnyFunction | undefined
    const content = render ? render(...(arguments.length ? (arguments as never) : [{}])) : vm.$slots[name]
    return content ? [].concat(content) : undefined
  }
}
