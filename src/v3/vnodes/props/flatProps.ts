// The way back: reads the data of a vnode from Vue 2 as Vue 3's flat props.

import type { Data } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import type { TreeNode } from '../nodes/types'
import { addListener, handlersOf, isModelListenerKey, keyOfVue2Event } from './listeners'
import { normalizeClass, normalizeStyle } from './mergeProps'

/** The fields of a placeholder's data that Vue 2 applies to the component's root element. */
const INHERITED_FIELDS = ['attrs', 'class', 'staticClass', 'style', 'staticStyle']

/** Hides those fields from Vue, for a component that passes them on itself. */
export function withholdInherited(placeholder: TreeNode): void {
  const data = givenDataOf(placeholder)
  const withheld: Data = {}
  for (const field of INHERITED_FIELDS) {
    withheld[field] = data[field]
    data[field] = undefined
  }
  placeholder.data = Object.assign(data, { withheld })
}

/** A copy of a vnode's data, with whatever was withheld. A parent may render the same placeholder again. */
export function givenDataOf({ data }: TreeNode): NodeData {
  const given: NodeData = { ...data, ...(data?.withheld as Data) }
  delete given.withheld
  return given
}

export function flattenProps(data: NodeData, props: Data | undefined, listeners: Data | undefined): Data {
  const flat: Data = { ...props, ...data.attrs }
  if (data.staticClass || data.class != null) flat.class = normalizeClass([data.staticClass, data.class])
  if (data.staticStyle || data.style) flat.style = normalizeStyle([data.staticStyle, data.style])
  const heard: Data = {}
  for (const name in listeners) {
    // Vue 2 emits these itself, and they are no listeners of the DOM.
    if (name.startsWith('hook:')) continue
    const key = keyOfVue2Event(name)
    const handlers = handlersOf(listeners[name])
    // For `.sync`, Vue 2's compiler writes its handler under both spellings of the event. The fuller list has all.
    if (!isModelListenerKey(key)) addListener(heard, key, handlers)
    else if (handlers.length > handlersOf(heard[key]).length) heard[key] = handlers
  }
  for (const key in heard) addListener(flat, key, heard[key])
  return flat
}

export function flatPropsOf(node: TreeNode): Data {
  const placeholder = node.componentOptions
  if (placeholder?.delivery) return placeholder.delivery.props
  const data = givenDataOf(node)
  if (placeholder) return flattenProps(data, placeholder.propsData, placeholder.listeners)
  return flattenProps(data, data.domProps, data.on)
}
