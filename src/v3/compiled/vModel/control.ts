// `v-model` on a form control. Its listeners go into the vnode's data, ahead of the program's own, so that those
// find the model up to date.

import { isArray, tagOf, type AnyFunction, type Data } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import { isRenderingToString } from '../../vnodes/nodes/author'
import type { Vue3Node } from '../../vnodes/nodes/node'
import type { TreeNode } from '../../vnodes/nodes/types'
import { handlersOf, mergeListeners } from '../../vnodes/props/listeners'
import { looseEqual } from './looseEqual'

/** Vue 2 keeps a `value` that is no string in `_value`, and leaves an input alone while it is `composing`. */
export type Control = HTMLInputElement & { _value?: unknown; composing?: boolean }

export const propsOf = (node: unknown): Data => (node as Vue3Node).givenProps || {}
export const controlOf = (event: Event): Control => event.currentTarget as Control
export const isSet = (value: unknown): value is Set<unknown> => tagOf(value) === '[object Set]'

export function valueOf(control: { value: string; _value?: unknown }): unknown {
  return '_value' in control ? control._value : control.value
}

export function assign(node: TreeNode, value: unknown): void {
  handlersOf(propsOf(node)['onUpdate:modelValue']).forEach((handler) => handler(value))
}

export function listenFirst(data: NodeData, listeners: Record<string, AnyFunction>): void {
  data.on = mergeListeners(listeners, data.on)
}

/** Sets what a server writes, where no hook runs. */
export function setOnServer(data: NodeData, name: string, value: unknown): void {
  if (isRenderingToString()) data.domProps = { ...data.domProps, [name]: value }
}

/** Whether a model that may be a collection holds a value. */
export function holds(model: unknown, value: unknown): boolean {
  return isSet(model) ? model.has(value) : isArray(model) && model.some((item) => looseEqual(item, value))
}
