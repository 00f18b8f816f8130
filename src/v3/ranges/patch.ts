// Stands in for Vue's patch, from the first range on. A page that has none patches as before.

import type { VueClass } from '../../runtimeContext/internals'
import type { Patch, RenderingVm } from '../../runtimeContext/renderInternals'
import { baseOf } from '../../runtimeContext/vue'
import { queuePostFlushCb } from '../reactivity/scheduling'
import { isRenderingToString } from '../vnodes/nodes/author'
import type { TreeNode } from '../vnodes/nodes/types'
import { createMarkerNode, createServerNode, isMarker, type Marker, type Roots } from './marker'
import { isDomNode, openRange, type Pending } from './open'
import type { Range } from './range'

export interface RangeVm extends RenderingVm {
  _range?: Range
  /** The instances whose patches may move the marker of its range. */
  _rangeHosts?: RangeVm[]
  /** The ranges of which it is such a host. */
  _hostedRanges?: Set<Range>
}

const patches = {
  /** How many are running, one inside the other. */
  depth: 0,
  /** The ranges that were made in those, and whose `insert` hooks have not run yet. */
  newRanges: /*#__PURE__*/ new Set<Range>(),
  /** Whether one of those may be away from its marker. */
  hasUnsettled: false,
}

/** The instances that have a marker in their trees: its parent, and those of which that is the root. */
function hostsOf(vm: RenderingVm): RangeVm[] {
  const parent = vm.$vnode && vm.$options.parent
  if (!parent) return []
  // A component that `<keep-alive>` hides is going to be its root again.
  const isRoot = !!vm.$vnode!.parent || !!parent.$options.abstract
  return isRoot ? [parent, ...hostsOf(parent)] : [parent]
}

/** Brings new ranges to their places. The hooks of mounting call this before they run any of the program's code. */
export function settleNewRanges(): void {
  if (!patches.hasUnsettled) return
  patches.hasUnsettled = false
  patches.newRanges.forEach((range) => range.settle())
}

function teleport(vm: RangeVm, range: Range, isLastChance: boolean): void {
  // The Teleport may have rendered again, or gone.
  const { portal } = vm._vnode as Marker
  if (vm._range !== range || !portal || range.teleport(portal)) return
  if (isLastChance) portal.onMissing()
  else queuePostFlushCb(() => teleport(vm, range, true))
}

function open(vm: RangeVm, patch: Patch, last: TreeNode | Node | undefined, marker: Marker, hydrating: boolean): void {
  const { portal } = marker
  const finish = (): void => {
    settleNewRanges()
    range.settle()
    patches.newRanges.delete(range)
    if (portal && !hasTarget) teleport(vm, range, !portal.isDeferred)
  }
  const queue: Pending[] = [{ data: { hook: { insert: finish } } }]
  // A Teleport among the roots comes after them in a target that they share.
  const place = portal && !portal.isDeferred && portal.findTarget()?.appendChild(document.createTextNode(''))
  const range = (vm._range = openRange(patch, last, marker, hydrating, queue))
  if (place) range.reserve(place)
  marker.elm = range.marker
  patches.newRanges.add(range)
  patches.hasUnsettled = true
  vm._rangeHosts = hostsOf(vm)
  for (const host of vm._rangeHosts) (host._hostedRanges ||= new Set()).add(range)
  // The patches that were running when ours took the place of Vue's are not counted.
  range.skipRangeWhile(() => patches.depth > 0 || patches.newRanges.has(range))
  const hasTarget = !!portal && range.teleport(portal.isDeferred ? { ...portal, findTarget: () => null } : portal)
  const isFirstPatch = !last || isDomNode(last)
  if (isFirstPatch && marker.parent) marker.parent.data!.pendingInsert = queue
  else queue.forEach((pending) => pending.data.hook.insert(pending))
}

function update(vm: RangeVm, range: Range, marker: Marker, removeOnly?: boolean): void {
  marker.elm = range.marker
  if (marker.portal) teleport(vm, range, false)
  range.update(marker, removeOnly)
}

function close(vm: RangeVm, range: Range): void {
  vm._range = undefined
  patches.newRanges.delete(range)
  for (const host of vm._rangeHosts!) host._hostedRanges!.delete(range)
  range.destroy()
}

function withRanges(original: Patch): Patch {
  const patch: Patch = function (this: RangeVm, last, next, hydrating, removeOnly) {
    patches.depth++
    try {
      if (!isMarker(next)) {
        const element = original(last, next, hydrating, removeOnly)
        if (this._range) close(this, this._range)
        return element
      }
      if (!this._range) open(this, original, last as TreeNode, next, !!hydrating)
      // After an error in a render, Vue patches the last root into itself.
      else if (next !== last) update(this, this._range, next, removeOnly)
      return next.elm!
    } finally {
      patches.depth--
      this._hostedRanges?.forEach((range) => range.settle())
    }
  }
  patch.original = original
  return patch
}

/** Makes the one root that Vue 2 wants of a component that has any number. */
export function createMarker(vm: RenderingVm, roots: Roots): TreeNode {
  if (isRenderingToString()) return createServerNode(roots)
  const prototype = baseOf(vm.constructor as VueClass).prototype as unknown as RenderingVm
  if (!prototype.__patch__.original) prototype.__patch__ = withRanges(prototype.__patch__)
  return createMarkerNode(roots)
}
