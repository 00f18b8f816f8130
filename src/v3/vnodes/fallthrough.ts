// Vue 3's rules for what a parent passes: which of it is a prop, what is emitted to, and what falls through to the root.

import { callGuarded } from '../../reactivity/bridge/errors'
import type { MergedOptions, Vm } from '../../runtimeContext/internals'
import { isArray, type AnyFunction, type Data } from '../../runtimeContext/language'
import { camelize } from '../../runtimeContext/names'
import type { RenderNode } from '../../runtimeContext/renderInternals'
import { cloneWithProps } from './cloneVNode'
import { isModelListenerKey, toHandlerKey } from './listeners'
import { copyNode } from './nodes'
import { declaresProp } from './toNodeData'

/** What a component has declared. */
export interface Declarations extends Pick<MergedOptions, 'props'> {
  /** The listener props of its `emits`. */
  emitKeys: string[]
}

export const handlerKeyOf = (event: string): string => toHandlerKey(camelize(event))

export function emitKeysOf(emits: unknown): string[] {
  return (isArray(emits) ? emits : Object.keys(emits || {})).map(handlerKeyOf)
}

/** Writes the declared props into `props`, and returns the attributes: what is declared neither as prop nor as event. */
export function splitProps(passed: Data, declared: Declarations, props: Data): Data {
  const attrs: Data = {}
  for (const key in passed) {
    if (declaresProp(declared, key)) props[camelize(key)] = passed[key]
    else if (!declared.emitKeys.includes(key.replace(/Once$/, ''))) attrs[key] = passed[key]
  }
  return attrs
}

export function callHandlers(handlers: AnyFunction[], args: unknown[], vm: Vm): void {
  handlers.forEach((handler) => callGuarded(() => handler(...args), vm, 'component event handler'))
}

/** `<transition>` and `<keep-alive>` render their one child, and Vue 2 gives them no attributes to pass on. */
function mergeIntoRoot(root: RenderNode, attrs: Data): RenderNode {
  const placeholder = root.componentOptions
  if (!placeholder?.Ctor.options.abstract) return cloneWithProps(root, attrs)
  const children = placeholder.children?.map((child) => (child.tag ? mergeIntoRoot(child, attrs) : child))
  return Object.assign(copyNode(root), { componentOptions: { ...placeholder, children } })
}

export function fallThrough(root: RenderNode, attrs: Data, declared: Declarations): RenderNode {
  if (!root.tag) return root
  const inherited: Data = {}
  for (const key in attrs) {
    const isOwnModel = isModelListenerKey(key) && declaresProp(declared, key.slice('onUpdate:'.length))
    if (!isOwnModel) inherited[key] = attrs[key]
  }
  // A root with no data is cloned too: else Vue would replace its element when the first attribute arrives.
  return root.data && !Object.keys(inherited).length ? root : mergeIntoRoot(root, inherited)
}
