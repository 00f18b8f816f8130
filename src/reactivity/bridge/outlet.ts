// Vue reads our state: each run of a Vue watcher that does so gets an outlet. To our graph it is a
// listener. To the watcher it is one `Dep`, which Vue drops after the next run or at teardown.

import type { QueueEntry, Watcher } from '../../runtimeContext/internals'
import { Dep, isServer, watcherPrototype } from '../../runtimeContext/vue'
import {
  afterMarking,
  clock,
  expireMarks,
  Flag,
  isStale,
  link,
  nextRunId,
  refreshIfDerived,
  unlink,
  type Link,
  type Listener,
  type Subscriber,
  type Task,
} from '../graph/graph'
import { bridge, onBridge, runningSub } from './bridge'
import { reportError } from './errors'

interface WatcherWithOutlet extends Watcher {
  outlet?: Outlet
}

export class Outlet implements Listener, Task {
  flags: number = Flag.Watched
  checkedAt = clock
  runId = nextRunId()
  firstDep: Link | undefined = undefined
  lastDep: Link | undefined = undefined
  /** Negative, to stay clear of the ids of Vue's own Deps. */
  id = -this.runId

  constructor(
    readonly watcher: WatcherWithOutlet,
    /** Its place among the Deps that its run has read. */
    private readonly position: number,
  ) {}

  isInRun(): boolean {
    return this.watcher.newDeps![this.position] === this
  }

  onMarked(): void {
    // An options computed that writes what it read calls itself clean afterwards.
    if (this.isInRun()) expireMarks()
    if (this.watcher.lazy) {
      this.watcher.dirty = true
    } else {
      this.flags |= Flag.Queued
      afterMarking(this)
    }
  }

  perform(): void {
    const watcher = this.watcher
    this.flags &= ~Flag.Queued
    try {
      if (!watcher.active) unlink(this)
      else if (this.flags & Flag.Dirty) watcher.update()
      else if (watcher.sync) runIfStale(watcher)
      else queueCheck(watcher)
    } catch (error) {
      reportError(error, watcher.vm, 'watcher callback')
    }
  }

  /** An options computed hands its sources to its reader through this. */
  depend(): void {
    const reader = activeSub()
    if (!reader) return
    for (let dep = this.firstDep; dep; dep = dep.nextDep) {
      link(dep.source, reader)
      if (dep.source.flags & Flag.Derived) onBridge(refreshIfDerived, dep.source)
    }
  }

  addSub(): void {}

  removeSub(): void {
    unlink(this)
  }
}

/**
 * Asks, in the watcher's own turn, whether a computed really changed. Any earlier, it could evaluate a
 * computed of a child that is about to be removed. It comes just behind the watcher, so that a run for
 * another reason leaves it nothing to do.
 */
function queueCheck(watcher: WatcherWithOutlet): void {
  const check: QueueEntry = { id: watcher.id + 0.25, vm: watcher.vm, run: () => runIfStale(watcher) }
  watcherPrototype!.update.call(check)
}

function runIfStale(watcher: WatcherWithOutlet): void {
  const { vm, outlet } = watcher
  if (!watcher.active || !(outlet!.flags & Flag.Stale) || !onBridge(isStale, outlet!)) return
  // Joining the queue in mid-flush is O(n), so only a render whose hooks the queue must call does so.
  const hasUpdateHooks =
    vm._watcher === watcher && (vm.$options.beforeUpdate || vm.$options.updated || vm._hasHookEvent)
  if (hasUpdateHooks) watcher.update()
  else watcher.run()
}

function outletOf(watcher: WatcherWithOutlet): Outlet | undefined {
  let outlet = watcher.outlet
  if (outlet && outlet.isInRun()) {
    if (!(outlet.flags & Flag.Stale)) outlet.checkedAt = clock
    return outlet
  }
  // The server never tears a watcher down, so a subscription there would keep its request alive.
  if (isServer || !watcher.newDeps) return
  // The last run's outlet goes deaf now, but keeps its computeds watched until this run has ended.
  if (outlet) outlet.flags |= Flag.Running
  outlet = watcher.outlet = new Outlet(watcher, watcher.newDeps.length)
  watcher.addDep(outlet)
  return outlet
}

/** The subscriber that a read should be linked to: one of ours, or the outlet of a Vue watcher. */
export function activeSub(): Subscriber | undefined {
  const target = Dep.target
  if (target === bridge) return runningSub
  if (target !== undefined && target !== null) return /*#__NOINLINE__*/ outletOf(target as Watcher)
}
