import { hasOwn, type Data } from '../../runtimeContext/language'
import type { NodeData } from '../../runtimeContext/renderInternals'
import type { DirectiveArguments } from '../types/directive'
import type { VNode } from '../types/vnode'
import { copyForeign, copyGiven } from './children/renew'
import { authorOf, currentAuthor } from './nodes/author'
import { createFragment, isFragment, isOwnNode, showingText, type Vue3Node } from './nodes/node'
import type { AppliedDirective, TemplateRef, TreeNode } from './nodes/types'
import { applyDirectives } from './props/applyDirectives'
import { toComponentData } from './props/componentData'
import { toElementData } from './props/elementData'
import { mergeListeners } from './props/listeners'
import { mergeData } from './props/mergeData'
import { mergeProps, settleProps } from './props/mergeProps'
import { joinTemplateRefs, templateRefOf, withTemplateRef } from './props/templateRef'

function chooseRef(own: TemplateRef | undefined, extra: Data, mergesRefs: boolean): TemplateRef | undefined {
  const added = extra.ref == null ? undefined : templateRefOf(currentAuthor(), extra)
  return own && added && mergesRefs ? joinTemplateRefs(own, added) : added || own
}

function cloneOwn(node: Vue3Node, extra: Data, mergesRefs: boolean): Vue3Node {
  const clone = copyGiven(node)
  if (!node.tag) return showingText(clone)
  // A library may have spread the node, to give it other props.
  const props = hasOwn(node, 'props') ? node.props : node.givenProps
  clone.givenProps = settleProps(mergeProps(props, extra))
  clone.key = extra.key ?? clone.key
  clone.templateRef = chooseRef(node.templateRef, extra, mergesRefs)
  clone.translate(clone)
  return clone
}

/** Copies a vnode that Vue 2 made, and adds to its data. */
export function cloneWithData(node: TreeNode, extra: NodeData): TreeNode {
  const clone = copyForeign(node)
  if (!node.tag) return clone
  const placeholder = clone.componentOptions
  if (placeholder) {
    placeholder.propsData &&= { ...placeholder.propsData, ...extra.props }
    placeholder.listeners = mergeListeners(placeholder.listeners, extra.on)
  }
  clone.data = mergeData(clone.data || {}, placeholder ? { ...extra, on: extra.nativeOn } : extra)
  clone.key = extra.key ?? clone.key
  return clone
}

function cloneForeign(node: TreeNode, extra: Data, mergesRefs: boolean): TreeNode {
  const { tag = '', componentOptions, context } = node
  const added = componentOptions ? toComponentData(componentOptions.Ctor.options, extra) : toElementData(tag, extra)
  const clone = cloneWithData(node, { ...added, key: extra.key })
  const { data } = clone
  if (!data) return clone
  if (!componentOptions) for (const key in extra) if (extra[key] == null) delete data.attrs?.[key]
  if (extra.ref == null) return clone
  const author = context ? authorOf(context) : currentAuthor()
  const target = (data.ref as { target?: unknown } | undefined)?.target ?? data.ref
  const own = templateRefOf(author, { ref: target, ref_for: data.refInFor })
  clone.data = withTemplateRef(data, chooseRef(own, extra, mergesRefs)!, author)
  return clone
}

export function cloneWithProps(node: TreeNode, extra: Data, mergesRefs = false): TreeNode {
  return isOwnNode(node) ? cloneOwn(node, extra, mergesRefs) : cloneForeign(node, extra, mergesRefs)
}

/**
 * Copies a vnode, and merges more props into the copy as `mergeProps` would. With `mergeRef`, a `ref` among those
 * is filled as well as the vnode's own, and not instead of it.
 */
export function cloneVNode(vnode: VNode, extraProps?: Record<string, any> | null, mergeRef?: boolean): VNode {
  const clone = isFragment(vnode)
    ? createFragment(mergeProps(vnode.props, extraProps), vnode.children)
    : cloneWithProps(vnode as unknown as TreeNode, extraProps || {}, mergeRef)
  return clone as unknown as VNode
}

/** Adds directives to a vnode, each as `[directive, value, argument, modifiers]`. */
export function withDirectives<Node extends VNode>(vnode: Node, directives: DirectiveArguments): Node {
  const node = (isFragment(vnode) ? vnode.children[0] : vnode) as TreeNode | undefined
  if (!node?.tag) return vnode
  const applied: AppliedDirective[] = []
  for (const [dir, value, arg, modifiers = {}] of directives) if (dir) applied.push({ dir, value, arg, modifiers })
  const earlier = isOwnNode(node) ? node.dirs : node.data?.directives
  applyDirectives(node, applied, earlier?.length)
  if (isOwnNode(node)) node.dirs = node.dirs ? node.dirs.concat(applied) : applied
  return vnode
}
