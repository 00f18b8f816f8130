// A browser joins the adjacent texts of a server's HTML into one node, and makes none for an empty text.
// Vue 2 expects a node for each, and would give up hydrating.

import { isHydrating, isRenderingToString } from '../nodes/author'
import { isText } from '../nodes/node'
import type { TreeNode } from '../nodes/types'

/** Cuts what belongs to later siblings off the served node. */
export function splitServedText(served: Node | undefined, text: string, evenIfEmpty: boolean): void {
  if (served?.nodeType !== Node.TEXT_NODE) return
  const { data } = served as Text
  if (data.startsWith(text) && (evenIfEmpty || data.length > text.length)) (served as Text).splitText(text.length)
}

function splitOnHydration(node: TreeNode, isFollowedByText: boolean): void {
  const init = ({ elm, text }: TreeNode, hydrating: boolean): void => {
    if (hydrating) splitServedText(elm, text!, isFollowedByText)
  }
  node.data = { hook: { init } }
}

/** `mayHoldComments` is false in an element that has text only, such as a `<title>`. */
export function prepareServedText(nodes: TreeNode[], mayHoldComments = !nodes.every(isText)): void {
  const hydrates = isHydrating()
  if (!hydrates && !isRenderingToString()) return
  if (mayHoldComments) for (const node of nodes) if (isText(node) && !node.text) node.isComment = true
  if (!hydrates) return
  nodes.forEach((node, index) => {
    const next = nodes[index + 1]
    // The root of a component may be text.
    if (isText(node) && next && (isText(next) || next.componentOptions)) splitOnHydration(node, isText(next))
  })
}
