// The first patch of a range: its nodes are created, are hydrated, or start from a single root that was there before.

import type { Patch } from '../../runtimeContext/renderInternals'
import { holderOf } from '../vnodes/children/patch'
import { createBareNode } from '../vnodes/nodes/node'
import type { TreeNode } from '../vnodes/nodes/types'
import { CLOSING, isMarker, OPENING, type Marker } from './marker'
import { nextOf, Range } from './range'

/** A vnode whose `insert` hook Vue calls once the outermost patch is done. */
export interface Pending {
  data: { hook: { insert(node: Pending): void } }
}

export const isDomNode = (last: unknown): last is ChildNode => !!(last as Node | undefined)?.nodeType
const isComment = (node: Node, text?: string): boolean =>
  node.nodeType === Node.COMMENT_NODE && (text === undefined || node.nodeValue === text)
const createAnchor = (): ChildNode => document.createTextNode('')

/** With a placeholder as its parent, a first patch leaves its `insert` hooks there, and does not call them. */
function patchFirst(patch: Patch, served: Node | undefined, roots: TreeNode[], queue: Pending[]): Node {
  const placeholder = { data: { hook: { insert: {} }, pendingInsert: [] as Pending[] } }
  const element = patch(served, Object.assign(holderOf(roots), { parent: placeholder }), !!served)
  for (const pending of placeholder.data.pendingInsert) queue.push(pending)
  return element
}

function findClosing(opening: Node): ChildNode | undefined {
  let depth = 1
  for (let node = nextOf(opening); node; node = nextOf(node)) {
    if (isComment(node, OPENING)) depth++
    else if (isComment(node, CLOSING) && --depth === 0) return node
  }
  return undefined
}

/**
 * Vue hydrates the children of an element, so it is shown a stand-in for one. The last child is a spare element,
 * because a production build checks no types: a root that the server lacks would be hydrated onto the closing comment.
 */
function hydrate(patch: Patch, marker: Marker, opening: ChildNode, end: ChildNode, queue: Pending[]): Range {
  const spare = end.parentNode!.insertBefore(document.createElement('template'), end)
  Object.defineProperty(spare, 'nextSibling', { value: null })
  const standIn = {
    nodeType: Node.ELEMENT_NODE,
    tagName: 'DIV',
    firstChild: nextOf(opening),
    hasAttribute: () => false,
    hasChildNodes: () => true,
  } as unknown as Node
  const nodes = marker.roots.concat(createBareNode({ tag: 'template' }))
  const result = patchFirst(patch, standIn, nodes, queue)
  spare.remove()
  if (result !== standIn) {
    // The server has rendered something else. Vue has said so, and has made the nodes anew.
    while (nextOf(opening) !== end) nextOf(opening)!.remove()
    result.lastChild!.remove()
    end.before(...Array.from(result.childNodes))
  }
  const start = createAnchor()
  opening.after(start)
  return new Range(patch, opening, start, end, nodes.slice(0, -1))
}

/** Puts the anchors around the root that the component has had so far, which keeps its element and its state. */
function takeOver(patch: Patch, root: TreeNode, marker: Marker): Range {
  const element = root.elm as ChildNode
  const [comment, start, end] = [document.createComment(''), createAnchor(), createAnchor()]
  if (!element.parentNode) document.createDocumentFragment().appendChild(element)
  element.parentNode!.insertBefore(end, element.nextSibling)
  element.before(comment, start)
  root.parent = undefined
  for (let placeholder = marker.parent; placeholder; placeholder = placeholder.parent) placeholder.elm = comment
  const range = new Range(patch, comment, start, end, [root])
  range.update(marker)
  return range
}

/**
 * Vue cannot recover when the server's node for a component is no element, and does not match the component's one
 * root. This puts an element in the place of that node or range, for the component to replace as it mounts.
 */
export function replaceMismatch(served: ChildNode, root: TreeNode): ChildNode | undefined {
  if (served.nodeType === Node.ELEMENT_NODE || root.componentOptions || root.asyncFactory || isMarker(root)) return
  const closing = isComment(served, OPENING) && findClosing(served)
  if (!closing && !root.tag && isComment(served) === root.isComment) return
  if (closing) while (closing.parentNode) nextOf(served)!.remove()
  // The parent goes on hydrating from here.
  Object.defineProperty(served, 'nextSibling', { value: nextOf(served), configurable: true })
  const element = document.createElement('div')
  served.replaceWith(element)
  return element
}

/** Vue's patch can replace a vnode or an element, and no other node. */
function createMarkerComment(patch: Patch, last: TreeNode | Node | undefined, marker: Marker): ChildNode {
  if (!isDomNode(last) || last.nodeType === Node.ELEMENT_NODE) return patch(last, marker) as ChildNode
  const comment = document.createComment('')
  last.replaceWith(comment)
  return comment
}

export function openRange(
  patch: Patch,
  last: TreeNode | Node | undefined,
  marker: Marker,
  hydrating: boolean,
  queue: Pending[],
): Range {
  if (marker.takesOverRoot) return takeOver(patch, last as TreeNode, marker)
  const served = hydrating && isDomNode(last) && isComment(last) ? last : undefined
  const closing = served && isComment(served, OPENING) && findClosing(served)
  if (closing) return hydrate(patch, marker, served, closing, queue)

  // A server writes one comment for teleported content.
  const comment = served || createMarkerComment(patch, last, marker)
  const roots = marker.roots.slice()
  const scratch = patchFirst(patch, undefined, roots, queue)
  const start = scratch.insertBefore(createAnchor(), scratch.firstChild)
  return new Range(patch, comment, start, scratch.appendChild(createAnchor()), roots)
}
