// A render may return a vnode that Vue has patched before: a static one, one of `v-once`, or one that a slot keeps.
// Vue 2 has written into that one's data, so it gets a fresh copy instead.

import type { Data } from '../../../runtimeContext/language'
import { createBareNode, isOwnNode, ownKeyOf, Vue3Node } from '../nodes/node'
import type { TreeNode } from '../nodes/types'
import { givenDataOf } from '../props/flatProps'
import { mergeListeners } from '../props/listeners'
import { mergeData } from '../props/mergeData'
import { withVue3Fields } from '../props/vue3Fields'

interface ForeignNode extends TreeNode {
  /** Its listeners as they were before Vue attached them. */
  givenListeners?: { on?: Data; listeners?: Data }
}

export const originOf = (node: TreeNode): TreeNode => node.origin || node

/** Vue replaces the listeners of a node with wrappers, and points those at the handlers of its successor. */
export function keepListeners(node: ForeignNode): void {
  const [on, listeners] = [node.data?.on, node.componentOptions?.listeners]
  if (node.elm || node.givenListeners) return
  if (on || listeners) node.givenListeners = { on: on && { ...on }, listeners: listeners && { ...listeners } }
  ;(node.children || node.componentOptions?.children)?.forEach(keepListeners)
}

/** Copies what one of our nodes was given. The copy is not translated yet. */
export function copyGiven(node: Vue3Node): Vue3Node {
  const copy = new Vue3Node(node.type, node.author, node.translate)
  copy.tag = node.tag
  copy.text = node.text
  copy.isComment = node.isComment
  copy.ns = node.ns
  copy.key = ownKeyOf(node)
  copy.givenProps = node.givenProps
  copy.givenChildren = node.givenChildren
  if (node.fnScopeId) copy.fnScopeId = node.fnScopeId
  if (node.target) copy.target = node.target
  if (node.templateRef) copy.templateRef = node.templateRef
  if (node.dirs) copy.dirs = node.dirs
  return copy
}

/** Copies a node that Vue 2 made. Its children are copied if they have been patched. */
export function copyForeign(node: ForeignNode): TreeNode {
  const renewAll = (nodes: TreeNode[] | undefined): TreeNode[] | undefined => nodes?.map(renewIfUsed)
  const { componentOptions: placeholder, givenListeners: given } = node
  const copy: TreeNode = Object.assign(createBareNode(node), {
    key: ownKeyOf(node),
    list: undefined,
    origin: undefined,
    elm: undefined,
    parent: undefined,
    componentInstance: undefined,
    givenListeners: undefined,
    isStatic: false,
    data: node.data && mergeData({ ...givenDataOf(node), on: given?.on || node.data.on }, {}),
    children: renewAll(node.children),
    componentOptions: placeholder && {
      ...placeholder,
      listeners: mergeListeners(given?.listeners || placeholder.listeners, undefined),
      children: renewAll(placeholder.children),
    },
  })
  return withVue3Fields(copy)
}

export function renew(node: TreeNode): TreeNode {
  const copy = isOwnNode(node) ? copyGiven(node) : copyForeign(node)
  if (isOwnNode(copy)) copy.translate(copy)
  copy.origin = originOf(node)
  return copy
}

export const renewIfUsed = (node: TreeNode): TreeNode => (node.elm ? renew(node) : node)

/** Translates a node again if a library may have written to its `props`, as Vue 3 allows until it is mounted. */
export function catchUp(node: TreeNode): void {
  if (!(node as Vue3Node).isExposed || node.elm) return
  const own = node as Vue3Node
  own.isExposed = false
  own.translate(own)
}
