// Vue 2's patch, for a list of siblings.

import type { Vm } from '../../../runtimeContext/internals'
import type { Patch, RenderingVm } from '../../../runtimeContext/renderInternals'
import { createBareNode } from '../nodes/node'
import type { TreeNode } from '../nodes/types'

/** Vue's own function, also where we have put another in its place. */
export function vuePatchOf(vm: Vm): Patch {
  const patch = (vm.constructor.prototype as RenderingVm).__patch__
  return patch.original || patch
}

/** Stands for the parent of some nodes, which is all that Vue needs in order to patch them. */
export function holderOf(children: TreeNode[], elm?: Node | null): TreeNode {
  return createBareNode({ tag: 'div', children, elm: elm || undefined })
}

/**
 * Removes the nodes that do not stay, and returns the others. Vue 3 too unmounts before it mounts. And with them out
 * of the way, Vue 2 does not move a node that keeps its place, which would take its focus.
 */
export function removeOthers(patch: Patch, parent: Node, nodes: TreeNode[], kept: Set<TreeNode>): TreeNode[] {
  const staying = nodes.filter((node) => kept.has(node))
  const leaving = nodes.filter((node) => !kept.has(node))
  if (leaving.length) patch(holderOf(leaving, parent), holderOf([]))
  return staying
}
