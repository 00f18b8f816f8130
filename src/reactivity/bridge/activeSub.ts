// Who is tracking now. Vue's `Dep.target` has the answer, whichever side the reader is on.

import type { Watcher } from '../../runtimeContext/internals'
import { host } from '../../runtimeContext/vue'
import { Flag, type Source, type Subscriber } from '../graph/graph'
import { bridge, onBridge, runTracked } from './bridge'
import { Outlet, outsideReader } from './outlet'

/** The subscriber that a read should be linked to: one of ours, or one that stands for a reader outside the graph. */
export function activeSub(): Subscriber | undefined {
  const target = host.Dep.target
  if (target === bridge) return bridge.running
  // The server never tears a watcher down, so a subscription there would keep its request alive.
  if (target !== undefined && target !== null && !host.isServer)
    return /*#__NOINLINE__*/ outsideReader(target as Watcher)
}

/**
 * The subscriber whose own code is running. That is not a render that has reached its patch: what runs then,
 * such as a directive or the handler of a focus event, is somebody else's.
 */
export function activeWriter(): Subscriber | undefined {
  const sub = activeSub()
  return sub instanceof Outlet && sub.isPatching() ? undefined : sub
}

/** Tells whether a deep watcher, ours or Vue's, is the one that reads. */
export function isDeepWatcherReading(): boolean {
  const sub = activeSub()
  return !!sub && ((sub.flags & Flag.Walking) !== 0 || (sub instanceof Outlet && sub.watcher.deep))
}

/** Makes a read of our own, as a deep walk would. Nobody subscribes, and a failure is of no interest. */
export function probe(read: () => unknown): Subscriber {
  const sub: Subscriber = { flags: Flag.Walking, checkedAt: 0, runId: 0, firstDep: undefined, lastDep: undefined }
  try {
    onBridge(() => runTracked(sub, read, undefined), undefined)
  } catch {
    // It may have read a source all the same.
  }
  return sub
}

export function firstSourceOf(read: () => unknown): Source | undefined {
  const { firstDep } = probe(read)
  return firstDep && firstDep.source
}
