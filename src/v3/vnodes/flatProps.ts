// Reads what a Vue 2 parent passed as Vue 3's flat props.

import type { AnyFunction, Data } from '../../runtimeContext/language'
import type { NodeData, RenderNode } from '../../runtimeContext/renderInternals'
import { addListener, handlersOf, isModelListenerKey, keyOfVue2Event } from './listeners'
import { normalizeClass, normalizeStyle } from './mergeProps'

/** The fields of a placeholder's data that Vue 2 applies to the component's root element. */
const INHERITED_FIELDS = ['attrs', 'class', 'staticClass', 'style', 'staticStyle']

/** Hides those fields from Vue, for a component that passes them on itself. */
export function withholdInherited(placeholder: RenderNode): void {
  const data = givenDataOf(placeholder)
  const withheld: Data = {}
  for (const field of INHERITED_FIELDS) {
    withheld[field] = data[field]
    data[field] = undefined
  }
  placeholder.data = Object.assign(data, { withheld })
}

/** A copy of a vnode's data, with whatever was withheld. A parent may render the same placeholder again. */
export function givenDataOf({ data }: RenderNode): NodeData {
  const given: NodeData = { ...data, ...(data?.withheld as Data) }
  delete given.withheld
  return given
}

/** For `.sync`, Vue 2's compiler writes one handler twice, under both spellings of the event. */
export function isSameHandler(key: string, a: AnyFunction, b: AnyFunction): boolean {
  const hasTwoSpellings = isModelListenerKey(key) && /[A-Z]/.test(key.slice('onUpdate:'.length))
  return a === b || (hasTwoSpellings && a.name !== b.name && String(a) === String(b))
}

export function flattenProps(data: NodeData, props: Data | undefined, listeners: Data | undefined): Data {
  const flat: Data = { ...props, ...data.attrs }
  if (data.staticClass || data.class != null) flat.class = normalizeClass([data.staticClass, data.class])
  if (data.staticStyle || data.style) flat.style = normalizeStyle([data.staticStyle, data.style])
  for (const name in listeners) {
    // Vue 2 emits these itself, and they are no listeners of the DOM.
    if (name.startsWith('hook:')) continue
    const key = keyOfVue2Event(name)
    const known = handlersOf(flat[key])
    const isNew = (handler: AnyFunction): boolean => !known.some((other) => isSameHandler(key, handler, other))
    addListener(flat, key, handlersOf(listeners[name]).filter(isNew))
  }
  return flat
}

export function flatPropsOf(node: RenderNode): Data {
  const data = givenDataOf(node)
  const placeholder = node.componentOptions
  if (placeholder) return flattenProps(data, placeholder.propsData, placeholder.listeners)
  return flattenProps(data, data.domProps, data.on)
}
