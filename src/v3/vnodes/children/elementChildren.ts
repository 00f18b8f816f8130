// Gives an element its children.

import { isArray } from '../../../runtimeContext/language'
import { createText, isFragment, type Vue3Node } from '../nodes/node'
import type { List, TreeNode } from '../nodes/types'
import { align, prepareNew } from './align'
import { adopt, forEachNode, gather } from './content'
import { removeOthers, vuePatchOf } from './patch'
import { prepareServedText } from './servedText'

/** Brings the flat list up to date, in place: Vue may hold it already. */
function refill(children: TreeNode[], content: List): void {
  let index = 0
  forEachNode(content, (node) => (children[index++] = node))
}

/** Vue calls this just before it creates or hydrates the children. */
function init({ children, data }: TreeNode): void {
  if (!children!.some((child) => child.elm || child.key != null)) return
  prepareNew(data!.content!)
  refill(children!, data!.content!)
}

function prepatch(last: TreeNode, node: TreeNode): void {
  const { content } = node.data!
  const lastChildren = last.children || []
  // Vue has emptied the children of an element that has `innerHTML`.
  const lastContent = (lastChildren.length && last.data!.content) || {
    key: undefined,
    entries: lastChildren,
    isPositional: false,
  }
  const kept = align(lastContent, content!)
  refill(node.children!, content!)
  if (kept) last.children = removeOthers(vuePatchOf(node.context!), last.elm!, lastChildren, kept)
}

const isPlain = (child: unknown): boolean => {
  const node = child as Vue3Node
  return node.isPlain && node.cacheIndex === undefined
}

export function setChildren(node: Vue3Node, given: unknown): void {
  if (typeof given === 'string' && node.site) {
    node.children = [createText(given)]
  } else if (node.site && isArray(given) && !isFragment(given) && given.every(isPlain)) {
    // No child ever comes, goes or changes its kind, so there is nothing to align.
    node.children = given.map(adopt)
  } else {
    const data = (node.data ||= {})
    data.content = gather(given, !!node.site, (node.children = []))
    data.hook = { init, prepatch }
  }
  if (node.children.length > 1) prepareServedText(node.children)
}
