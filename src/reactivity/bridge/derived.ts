import { hasChanged, isObject } from '../../runtimeContext/language'
import { host } from '../../runtimeContext/vue'
import {
  advanceClock,
  Flag,
  link,
  needsCheck,
  refresh,
  time,
  wasForced,
  type DerivedNode,
  type Link,
  type Subscriber,
} from '../graph/graph'
import { bridge, enterRun, leaveRun, onBridge } from './bridge'
import { awaitInstallation } from './early'
import { reportError } from './errors'

/** How often a getter runs again, in one read, because the computeds that it reads keep writing its sources. */
const RERUN_LIMIT = 100

function isInsideComputed(): boolean {
  return bridge.running !== undefined && (bridge.running.flags & Flag.Derived) !== 0
}

/** The cached result of a getter, as a node of the graph. */
export class Derived<T = unknown> implements DerivedNode {
  flags: number = Flag.Derived | Flag.Dirty
  changedAt = 0
  forcedAt = 0
  readIn = 0
  firstSub: Link | undefined = undefined
  lastSub: Link | undefined = undefined
  checkedAt = 0
  runId = 0
  firstDep: Link | undefined = undefined
  lastDep: Link | undefined = undefined
  notifiedWave = 0
  via: Link | undefined = undefined
  private value: T | undefined = undefined
  private error: unknown = undefined

  constructor(readonly getter: (previous: T | undefined) => T) {}

  read(reader: Subscriber | undefined): T {
    // Linked first, so that a reader hears of the change that ends an error.
    if (reader !== undefined && !(this.flags & Flag.Running)) link(this, reader)
    if (this.flags === Flag.WatchedAndClean) return this.value as T
    // A first read goes down a chain of computeds by recursion, so each step on the way takes few frames.
    if (this.flags & Flag.Volatile && !isInsideComputed()) advanceClock()
    if ((this.flags & (Flag.Dirty | Flag.Busy)) === Flag.Dirty && host.Dep.target === bridge) this.evaluate()
    else if (needsCheck(this)) onBridge(refresh, this)
    if (this.flags & Flag.Failed) throw this.error
    return this.value as T
  }

  evaluate(): void {
    this.notifiedWave = 0
    const since = this.checkedAt
    const startedAt = time.now
    const hadFailed = (this.flags & Flag.Failed) !== 0
    if (hadFailed) this.flags &= ~Flag.Volatile
    try {
      let value = this.runGetter()
      if (time.now !== startedAt) value = this.afterWrites(value, startedAt)
      if (hadFailed) {
        this.flags &= ~Flag.Failed
        this.error = undefined
      } else if (!this.isChange(value, since)) {
        return
      }
      this.value = value
    } catch (error) {
      // A getter may throw for a reason that nothing tracks, so the error lasts for one outermost read.
      this.flags = (this.flags & ~Flag.Dirty) | Flag.Failed | Flag.Volatile
      this.error = error
    }
    this.changedAt = time.now
  }

  /** Tells whether its readers must run again. The same object counts if `triggerRef` caused this run. */
  protected isChange(value: T, since: number): boolean {
    if (hasChanged(value, this.value)) return true
    if (!isObject(value) || !wasForced(this, since)) return false
    this.forcedAt = time.now
    return true
  }

  /** This is `runTracked`, spelt out to spare its frame. */
  protected runGetter(): T {
    const { getter } = this
    const startedAt = time.now
    const outer = enterRun(this)
    try {
      // Vue observes neither `data` nor Vuex on the server, so a result lasts for one outermost read.
      if (host.isServer) this.flags |= Flag.Volatile
      else awaitInstallation(this)
      return getter(this.value)
    } finally {
      leaveRun(this, outer, startedAt)
    }
  }

  /** A computed that the getter read may have written what it had read before. Returns the result to keep. */
  protected afterWrites(value: T, _startedAt: number): T {
    for (let runs = 0; this.flags & Flag.Dirty && runs < RERUN_LIMIT; runs++) value = this.runGetter()
    const remedy = __DEV__ ? ` They were cut off after ${RERUN_LIMIT} runs. Move the writes into watchers.` : ''
    if (this.flags & Flag.Dirty)
      reportError(new Error('Computeds keep writing what each other reads.' + remedy), undefined, 'computed getter')
    this.flags &= ~Flag.Dirty
    return value
  }
}
