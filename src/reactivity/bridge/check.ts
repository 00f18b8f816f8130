// When only a computed was marked, a Vue watcher that reads it may have nothing to do. We ask in the watcher's
// own turn. Any earlier, we could evaluate a computed of a child that is about to be removed.

import { callAs } from '../../runtimeContext/current'
import type { Vm, Watcher } from '../../runtimeContext/internals'
import { dropMark, Flag, isStale, type Listener } from '../graph/graph'
import { onBridge } from './bridge'
import { callGuarded, reportError } from './errors'
import { AFTER_WATCHER, Turn } from './turn'

export function isRender(watcher: Watcher): boolean {
  return watcher.vm._watcher === watcher
}

/** Just behind the watcher, so that a run for another reason leaves the check nothing to do. */
export function placeOfCheck(watcher: Watcher): number {
  return watcher.id + AFTER_WATCHER
}

/** Tells whether what a watcher read through its outlet has changed. A computed sees the component that renders. */
export function mustRun(watcher: Watcher, outlet: Listener): boolean {
  outlet.flags &= ~Flag.Queued
  const hasRunSince = !(outlet.flags & Flag.Watched)
  if (hasRunSince || !watcher.active) return false
  return isRender(watcher)
    ? callAs(watcher.vm, onBridge, undefined, [isStale, outlet]) === true
    : onBridge(isStale, outlet)
}

/** Each run of a watcher has an outlet of its own. */
export interface RunOutlet extends Listener {
  /** The outlet of the watcher's newest run. */
  latest(): RunOutlet
}

/** Runs the watcher itself, hooks and all, since joining the queue in mid-flush takes time linear in its length. */
export class Check extends Turn {
  private hasRendered = false

  constructor(
    private readonly watcher: Watcher,
    private outlet: RunOutlet,
  ) {
    super()
  }

  queue(): void {
    this.enter(placeOfCheck(this.watcher))
  }

  run(): void {
    const watcher = this.watcher
    // Vue has dropped the check of a newer run if this one was waiting, since the two have one id.
    const latest = this.outlet.latest()
    if (latest.flags & Flag.Queued) this.outlet = latest
    try {
      if (mustRun(watcher, this.outlet)) {
        this.hasRendered = isRender(watcher)
        if (watcher.before) callBefore(watcher)
        watcher.run()
      }
    } catch (error) {
      reportError(error, watcher.vm, 'render')
    }
    this._isMounted = this.hasRendered
  }

  afterFlush(): void {
    if (this.hasRendered) callUpdatedHooks(this.watcher.vm)
    else dropMark(this.outlet)
  }
}

/** What `beforeUpdate` writes must not queue the render that is about to run. Vue does not queue a lazy watcher. */
function callBefore(watcher: Watcher): void {
  watcher.lazy = true
  watcher.before!()
  watcher.lazy = watcher.dirty = false
}

function callUpdatedHooks(vm: Vm): void {
  if (!vm._isMounted || vm._isDestroyed) return
  const hooks = vm.$options.updated || []
  hooks.forEach((hook) => callGuarded(() => hook.call(vm), vm, 'updated hook'))
  if (vm._hasHookEvent) vm.$emit('hook:updated')
}
