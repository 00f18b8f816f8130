import { claimRef } from '../../component/refHandles'
import { getCurrent } from '../../runtimeContext/current'
import { hasOwn, type Data } from '../../runtimeContext/language'
import type { NodeData, RenderNode } from '../../runtimeContext/renderInternals'
import type { VNode } from '../types/vnode'
import { givenDataOf } from './flatProps'
import { mergeListeners } from './listeners'
import { mergeProps, normalizeStyle } from './mergeProps'
import { copyNode, createFragment, isFragment } from './nodes'
import { toComponentData, toElementData } from './toNodeData'
import { withVue3Fields } from './vue3Fields'

/** Merges two data objects. It copies what Vue writes into as it patches, so that two vnodes never share that. */
export function mergeData(own: NodeData, extra: NodeData): NodeData {
  const data: NodeData = { ...own, ...extra, on: mergeListeners(own.on, extra.on) }
  for (const field of ['attrs', 'domProps', 'hook'] as const) {
    if (data[field]) data[field] = Object.assign({}, own[field], extra[field]) as never
  }
  // A root that binds `attrs` by hand gets their class a second time as they fall through.
  if (own.class && own.class !== extra.class) data.class = [own.class, extra.class]
  if (own.style) data.style = normalizeStyle([own.style, extra.style])
  if (own.directives && extra.directives) data.directives = own.directives.concat(extra.directives)
  return data
}

/** Copies a vnode from `h` or from a template, and adds to its data. */
export function cloneWithData(node: RenderNode, extra: NodeData): RenderNode {
  const clone = copyNode(node)
  if (!node.tag) return clone
  const placeholder = node.componentOptions
  if (placeholder) {
    clone.componentOptions = {
      ...placeholder,
      propsData: placeholder.propsData && { ...placeholder.propsData, ...extra.props },
      listeners: mergeListeners(placeholder.listeners, extra.on),
    }
  }
  clone.data = mergeData(givenDataOf(node), placeholder ? { ...extra, on: extra.nativeOn } : extra)
  clone.key = extra.key ?? node.key
  return clone
}

export function cloneWithProps(node: RenderNode, props: Data): RenderNode {
  const { tag, componentOptions } = node
  const data = componentOptions
    ? toComponentData(componentOptions.Ctor.options, props)
    : toElementData(tag || '', { type: node.data?.attrs?.type, ...props })
  const owner = node.context || getCurrent().vm
  return cloneWithData(node, owner ? claimRef(owner, data) : data)
}

/** Copies a vnode, and merges more props into the copy as `mergeProps` would. */
export function cloneVNode(vnode: VNode, extraProps?: Record<string, any> | null): VNode {
  const props = extraProps ? mergeProps(vnode.props, extraProps) : vnode.props
  if (isFragment(vnode)) return createFragment(props || null, vnode.children) as unknown as VNode
  const clone = cloneWithProps(vnode as unknown as RenderNode, extraProps || {})
  if (hasOwn(vnode, 'props')) Object.assign(clone, { props })
  return withVue3Fields(clone) as unknown as VNode
}
