// The nodes of a component that has several roots, in the page:
//
//     marker  start  root root root  end
//
// Vue 2's patch of an ancestor moves and removes the marker alone, and `settle` then brings the rest after it.
// The nodes of a Teleport lie in its target instead.

import type { Patch } from '../../runtimeContext/renderInternals'
import { holderOf, removeOthers } from '../vnodes/children/patch'
import { createBareNode } from '../vnodes/nodes/node'
import type { TreeNode } from '../vnodes/nodes/types'
import type { Marker, Portal } from './marker'

/** The real sibling of a node, also of a marker: see `skipRangeWhile`. */
export function nextOf(node: Node): ChildNode | null {
  return Reflect.get(Object.getPrototypeOf(node), 'nextSibling', node)
}

export class Range {
  private target: Node | undefined = undefined
  /** A Teleport's place in its target, which it keeps while it is disabled. */
  private reserved: ChildNode | undefined = undefined
  private isTeleported = false
  /** The last vnode in each patch, so that Vue inserts new roots before the end. */
  private readonly anchor: TreeNode

  constructor(
    private readonly patch: Patch,
    readonly marker: ChildNode,
    private readonly start: ChildNode,
    private readonly end: ChildNode,
    private roots: TreeNode[],
  ) {
    this.anchor = createBareNode({ text: '', key: 'end of range', elm: end })
  }

  /** The last node in the component's own place. A Teleport leaves only its marker there. */
  get lastInPlace(): Node {
    return this.isTeleported ? this.marker : this.end
  }

  /** Vue finds the place after a node by its `nextSibling`, as it inserts and as it hydrates. */
  skipRangeWhile(isPatching: () => boolean): void {
    const get = (): Node | null => {
      const next = nextOf(this.marker)
      return next === this.start && isPatching() ? this.end.nextSibling : next
    }
    Object.defineProperty(this.marker, 'nextSibling', { get, configurable: true })
  }

  private moveTo(parent: Node, before: Node | null): void {
    for (let node: Node | null = this.start; node;) {
      const next: Node | null = node === this.end ? null : nextOf(node)
      parent.insertBefore(node, before)
      node = next
    }
  }

  settle(): void {
    const { marker } = this
    if (this.isTeleported || nextOf(marker) === this.start) return
    // Vue has not inserted the marker yet, or `<keep-alive>` has taken it out.
    if (!marker.parentNode) document.createDocumentFragment().appendChild(marker)
    this.moveTo(marker.parentNode!, nextOf(marker))
  }

  /** Takes a place that was kept before the nodes were made. */
  reserve(place: ChildNode): void {
    this.reserved = place
    this.target = place.parentNode!
  }

  /** Puts the nodes where a Teleport wants them, and tells whether that place exists. */
  teleport({ findTarget, isDisabled }: Portal): boolean {
    const found = findTarget()
    // As in Vue 3, content stays where it is when its new target is missing.
    const target = found || this.target
    const hasMoved = target !== this.target
    if (target && hasMoved) this.reserved = target.appendChild(this.reserved || document.createTextNode(''))
    this.target = target
    const wasTeleported = this.isTeleported
    this.isTeleported = !isDisabled
    if (isDisabled) this.settle()
    else if (!target) this.moveTo(document.createDocumentFragment(), null)
    else if (hasMoved || !wasTeleported) this.moveTo(target, this.reserved!.parentNode ? this.reserved! : null)
    return isDisabled || !!found
  }

  update({ roots, kept }: Marker, removeOnly?: boolean): void {
    // Somebody may have emptied the element around the nodes.
    const parent = this.start.parentNode || document.createDocumentFragment()
    const lastRoots = kept ? removeOthers(this.patch, parent, this.roots, kept) : this.roots
    const next = roots.concat(this.anchor)
    this.patch(holderOf(lastRoots.concat(this.anchor), parent), holderOf(next), false, removeOnly)
    // Vue may have put a copy in the place of a root.
    this.roots = next.slice(0, -1)
  }

  destroy(): void {
    const { patch, start, roots } = this
    this.reserved?.remove()
    if (this.isTeleported) {
      // No ancestor takes these out of the page. They leave one by one, each with its transition.
      patch(holderOf(roots, start.parentNode), holderOf([]))
      start.remove()
      this.end.remove()
      return
    }
    patch(holderOf(roots), null)
    // If the marker is still there, an element around it is leaving, and the nodes stay for its transition.
    if (nextOf(this.marker) !== start) this.moveTo(document.createDocumentFragment(), null)
  }
}
