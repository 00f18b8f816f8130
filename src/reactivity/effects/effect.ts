import { current } from '../../runtimeContext/current'
import type { Vm } from '../../runtimeContext/internals'
import { onBridge } from '../bridge/bridge'
import { callEachGuarded, reportError } from '../bridge/errors'
import { queueAfterMarking } from '../bridge/synchronous'
import {
  afterMarking,
  dropMark,
  Flag,
  isKnownClean,
  isStale,
  nextRunId,
  unlink,
  type Link,
  type Listener,
  type Task,
} from '../graph/graph'
import { getCurrentScope, type EffectScope, type Stoppable } from './effectScope'
import { placeOfJob, queuePostJob, queuePreJob, runSyncJob, type Job } from './scheduler'

/** When a watcher runs: before its component renders, after the DOM is patched, or at each write. */
export type FlushMode = 'pre' | 'post' | 'sync'
/** Registers a function to call before the watcher's next run, and when it stops. */
export type OnCleanup = (cleanup: () => void) => void

/** What all watchers share: their place in the graph, the queues and a scope, and their cleanups. */
export abstract class Effect implements Listener, Task, Job, Stoppable {
  flags: number = Flag.Watched | Flag.Dirty
  checkedAt = 0
  runId = 0
  firstDep: Link | undefined = undefined
  lastDep: Link | undefined = undefined
  readonly id = nextRunId()
  runs = 0
  round = 0
  depth = 0
  vm: Vm | undefined
  /** See `onServerWatcher`. */
  declare around?: ((run: () => void) => void) | void
  private ownScope: EffectScope | undefined
  private cleanups: (() => void)[] | undefined = undefined
  private registerCleanup: OnCleanup | undefined = undefined

  constructor(private readonly flushMode: FlushMode | undefined) {
    const scope = (this.ownScope = getCurrentScope())
    this.vm = scope && scope.vm
    if (scope && scope.active) scope.effects.push(this)
  }

  get active(): boolean {
    return (this.flags & Flag.Watched) !== 0
  }

  get onCleanup(): OnCleanup {
    return (this.registerCleanup ||= this.addCleanup.bind(this))
  }

  /** Runs the user's code, on the bridge. What it throws is reported as the error of a callback. */
  protected abstract run(): void
  /** Lets go of the user's code, since a scope or a handle may hold a stopped watcher for a while. */
  protected abstract forget(): void

  onMarked(): void {
    if (this.flags & Flag.Paused) return
    this.flags |= Flag.Queued
    if (this.flushMode === 'sync') afterMarking(this)
    else queueAfterMarking(this, __DEV__ ? placeOfJob(this, this.flushMode) : 0)
  }

  perform(): void {
    if (this.flushMode === 'sync') this.performSync()
    else if (this.flushMode === 'post') queuePostJob(this)
    else /*#__NOINLINE__*/ queuePreJob(this)
  }

  /** Of many watchers behind one computed, only the first needs to evaluate it. */
  protected performSync(): void {
    if (!isKnownClean(this)) /*#__NOINLINE__*/ runSyncJob(this)
  }

  runJob(): void {
    this.flags &= ~Flag.Queued
    if (!this.active) return
    if (this.around) this.around(onBridge.bind(undefined, Effect.runIfStale as never, this))
    else onBridge(Effect.runIfStale, this)
  }

  private static runIfStale(effect: Effect): void {
    if (!isStale(effect)) return
    const outer = current.watcher
    current.watcher = effect
    try {
      effect.run()
    } catch (error) {
      reportError(error, effect.vm, 'watcher callback')
    }
    current.watcher = outer
    // It stopped itself, and may have gone on to read more, to keep a value or to register a cleanup.
    if (!effect.active) effect.release()
  }

  skipJob(): void {
    dropMark(this)
  }

  addCleanup(cleanup: () => void): void {
    ;(this.cleanups ||= []).push(cleanup)
  }

  protected cleanUp(): void {
    const cleanups = this.cleanups
    if (cleanups === undefined) return
    this.cleanups = undefined
    callEachGuarded(cleanups, this.vm, 'watcher cleanup function')
  }

  pause(): void {
    this.flags |= Flag.Paused
  }

  resume(): void {
    const hasMissedChange = this.flags & Flag.Paused && this.flags & Flag.Stale && !(this.flags & Flag.Queued)
    this.flags &= ~Flag.Paused
    if (hasMissedChange) {
      this.flags |= Flag.Queued
      this.perform()
    }
  }

  stop(): void {
    if (!this.active) return
    this.release()
    if (this.ownScope) this.ownScope.release()
    this.ownScope = undefined
  }

  /** Stops without cleaning up, which could cancel work that a server render is still waiting for. */
  abandon(): void {
    this.cleanups = undefined
    this.stop()
  }

  private release(): void {
    unlink(this)
    this.cleanUp()
    this.forget()
  }
}
