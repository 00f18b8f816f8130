// Takes Vue 3's children, which are lists within lists, and gives Vue 2 one flat list of vnodes.

import { isArray } from '../../../runtimeContext/language'
import { createText, Hint, isFragment, ownKeyOf, toNode, Vue3Node, type FragmentNode } from '../nodes/node'
import type { Entry, List, TreeNode } from '../nodes/types'
import { catchUp, renew } from './renew'

export const isList = (entry: Entry): entry is List => 'entries' in entry

export const isCached = (node: TreeNode): node is Vue3Node => (node as Vue3Node).patchFlag === Hint.Cached

let cachedCount = 0

/**
 * A cached node may stand in many places at once, so each gets a copy. The copies share all that is inside, and a key
 * that is theirs alone. Vue 2 therefore compares one with no other node, and skips it.
 */
function placeCached(node: Vue3Node): Vue3Node {
  if (!node.tag) return Object.assign(createText(node.text), { isComment: node.isComment })
  const copy = new Vue3Node(node.type, node.author, node.translate)
  copy.tag = node.tag
  copy.data = node.data
  copy.children = node.children
  copy.ns = node.ns
  copy.context = node.context
  if (node.fnScopeId) copy.fnScopeId = node.fnScopeId
  copy.givenProps = node.givenProps
  copy.givenChildren = node.givenChildren
  copy.key = node.ownKey ||= `cached-${++cachedCount}`
  copy.isStatic = copy.isPlain = true
  return copy
}

/** Makes a child ready to stand among an element's children. */
export function adopt(child: unknown): TreeNode {
  const node = toNode(child)
  if (isCached(node)) return placeCached(node)
  if (node.tag) catchUp(node)
  else node.children = undefined
  return node
}

function isPositional({ site, patchFlag }: FragmentNode): boolean {
  return !!site && (patchFlag & (Hint.StableList | Hint.UnkeyedList)) !== 0
}

function fill(list: List, children: unknown[], nodes: TreeNode[]): List {
  for (const child of children) {
    if (isArray(child)) {
      const fragment = isFragment(child) ? child : undefined
      const inner = { key: fragment?.key, entries: [], isPositional: !!fragment && isPositional(fragment) }
      list.entries.push(fill(inner, fragment ? fragment.children : child, nodes))
      continue
    }
    let node = adopt(child)
    // One that has been patched may still be in the page, and is left alone until the patch decides about it.
    if (!node.elm) {
      if (node.list === nodes) node = renew(node)
      node.key = node.ownKey = ownKeyOf(node)
      node.list = nodes
    }
    list.entries.push(node)
    nodes.push(node)
  }
  return list
}

/** Returns the children as a tree, and appends its nodes to `nodes`. */
export function gather(children: unknown, positional: boolean, nodes: TreeNode[]): List {
  const items = isArray(children) && !isFragment(children) ? children : [children]
  return fill({ key: undefined, entries: [], isPositional: positional }, items, nodes)
}

export function forEachNode(list: List, visit: (node: TreeNode, list: List, index: number) => void): void {
  list.entries.forEach((entry, index) => (isList(entry) ? forEachNode(entry, visit) : visit(entry, list, index)))
}

export function nodesOf(list: List): TreeNode[] {
  const nodes: TreeNode[] = []
  forEachNode(list, (node) => nodes.push(node))
  return nodes
}
