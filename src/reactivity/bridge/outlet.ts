// Vue reads our state: each run of a Vue watcher that does so gets an outlet. To our graph it is a
// listener. To the watcher it is one `Dep`, which Vue drops after the next run or at teardown.

import { nextDepId, ownField } from '../../runtimeContext/copies'
import { current } from '../../runtimeContext/current'
import type { Watcher } from '../../runtimeContext/internals'
import { host } from '../../runtimeContext/vue'
import {
  afterMarking,
  dropMark,
  Flag,
  link,
  nextRunId,
  refreshIfDerived,
  time,
  unlink,
  type Link,
  type Subscriber,
  type Task,
} from '../graph/graph'
import { bridge, onBridge } from './bridge'
import { Check, isRender, mustRun, placeOfCheck, type RunOutlet } from './check'
import { reportError } from './errors'
import { relayOf, type OtherBridge } from './relay'
import { queueAfterMarking } from './synchronous'

const OUTLET = /*#__PURE__*/ ownField('outlet')

type OutletHolder = Record<symbol, Outlet | undefined>

export class Outlet implements RunOutlet, Task {
  flags: number = Flag.Watched
  checkedAt = time.now
  runId = nextRunId()
  firstDep: Link | undefined = undefined
  lastDep: Link | undefined = undefined
  readonly id = nextDepId()
  /** Old versions of @vue/test-utils walk from each Dep to its other subscribers. It has none. */
  declare subs: Watcher[]
  /** Its place among the Deps that its run has read. */
  private readonly position: number

  constructor(readonly watcher: Watcher) {
    this.position = watcher.newDeps!.length
    if (watcher.user || watcher.lazy) this.flags |= Flag.HearsShapes
  }

  isInRun(): boolean {
    return this.watcher.newDeps![this.position] === this
  }

  latest(): Outlet {
    return (this.watcher as unknown as OutletHolder)[OUTLET]!
  }

  isPatching(): boolean {
    return isRender(this.watcher) && current.rendering !== this.watcher.vm
  }

  onMarked(): void {
    const watcher = this.watcher
    if (watcher.lazy) {
      watcher.dirty = true
      // An options computed that writes what it read calls itself clean afterwards.
      if (!this.isInRun()) this.flags |= Flag.Queued
    } else {
      this.flags |= Flag.Queued
      if (watcher.sync) afterMarking(this)
      else queueAfterMarking(this, __DEV__ ? placeOfCheck(watcher) : 0)
    }
  }

  perform(): void {
    const watcher = this.watcher
    try {
      if (!watcher.active || !(this.flags & Flag.Watched)) {
        unlink(this)
      } else if (this.flags & Flag.Dirty) {
        dropMark(this)
        watcher.update()
      } else if (!watcher.sync) {
        new Check(watcher, this).queue()
      } else if (mustRun(watcher, this)) {
        watcher.run()
      }
    } catch (error) {
      reportError(error, watcher.vm, 'watcher callback')
    }
  }

  /** An options computed hands its sources to its reader through this. */
  depend(): void {
    const reader = host.Dep.target === bridge ? bridge.running : outsideReader(host.Dep.target as Watcher)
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
Outlet.prototype.subs = []

/** The subscriber that stands for a target of Vue's that is not our bridge. */
export function outsideReader(target: Watcher | OtherBridge): Subscriber | undefined {
  const fields = target as unknown as OutletHolder
  const last = fields[OUTLET]
  if (last !== undefined && last.isInRun()) {
    if (!(last.flags & Flag.Stale)) last.checkedAt = time.now
    return last
  }
  if (!(target as Watcher).newDeps) return relayOf(target as OtherBridge)
  // The last run's outlet keeps its computeds watched until this run has ended.
  if (last !== undefined) last.flags |= Flag.Muted
  const outlet = (fields[OUTLET] = new Outlet(target as Watcher))
  target.addDep(outlet as never)
  return outlet
}
