// To Vue 2, a component with several roots renders one comment, its marker. The real nodes are a range of siblings.

import { createBareNode } from '../vnodes/nodes/node'
import type { TreeNode } from '../vnodes/nodes/types'

/** The comments between which a server writes the roots. */
export const OPENING = '['
export const CLOSING = ']'

/** Where a Teleport wants its range. */
export interface Portal {
  findTarget(): Node | null
  /** Called when there is no target, and none is going to come. */
  onMissing(): void
  isDisabled: boolean
  /** The target may be rendered later in this flush. */
  isDeferred: boolean
}

export interface Roots {
  roots: TreeNode[]
  /** Those of the last roots that stay, unless all do. */
  kept?: Set<TreeNode>
  /** The single root of the last render goes on as one of these. */
  takesOverRoot?: boolean
  portal?: Portal
}

export type Marker = TreeNode & Roots

export const isMarker = (node: unknown): node is Marker => !!(node as Marker | undefined)?.roots

export function createMarkerNode(roots: Roots): Marker {
  return createBareNode({ text: '', isComment: true, key: OPENING, ...roots })
}

/** What the server renderer takes for the roots. It has nowhere to put teleported content. */
export function createServerNode({ roots, portal }: Roots): TreeNode {
  if (portal && !portal.isDisabled) return createBareNode({ text: 'teleport', isComment: true })
  return createBareNode({ isString: true, open: `<!--${OPENING}-->`, close: `<!--${CLOSING}-->`, children: roots })
}
