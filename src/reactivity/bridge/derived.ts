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
import { bridge, offBridge, onBridge, runTracked } from './bridge'
import { awaitInstallation, installation } from './early'

/** How often a getter runs again, in one read, because the computeds that it reads keep writing its sources. */
const RERUN_LIMIT = 100

/** How many getters are running on a server, where most do so without a subscriber. */
let serverDepth = 0

function isInsideComputed(): boolean {
  return serverDepth > 0 || (bridge.running !== undefined && (bridge.running.flags & Flag.Derived) !== 0)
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
    if (this.flags !== Flag.WatchedAndClean) this.catchUp()
    return this.value as T
  }

  private catchUp(): void {
    if (this.flags & Flag.Volatile && !isInsideComputed()) advanceClock()
    if (needsCheck(this)) onBridge(refresh, this)
    if (this.flags & Flag.Failed) throw this.error
  }

  evaluate(): void {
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
      } else if (!hasChanged(value, this.value) && !(isObject(value) && this.isSameObjectNew(value, since))) {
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

  /** Tells whether a run that gave the same object again counts as a change. */
  protected isSameObjectNew(_value: object, since: number): boolean {
    if (!wasForced(this, since)) return false
    this.forcedAt = time.now
    return true
  }

  protected runGetter(): T {
    if (host.isServer) return this.runOnServer()
    return installation === undefined
      ? runTracked(this, this.getter, this.value)
      : runTracked(this, Derived.runEarly, this)
  }

  /** A computed that the getter read may have written what it had read before. Returns the result to keep. */
  protected afterWrites(value: T, _startedAt: number): T {
    for (let runs = 0; this.flags & Flag.Dirty && runs < RERUN_LIMIT; runs++) value = this.runGetter()
    this.flags &= ~Flag.Dirty
    return value
  }

  /**
   * Vue observes neither `data` nor Vuex on the server, so a result lasts for one outermost read. Sources
   * are then of use only to a watcher, which a server seldom has.
   */
  private runOnServer(): T {
    this.flags |= Flag.Volatile
    if (this.flags & Flag.Watched) return runTracked(this, this.getter, this.value)
    serverDepth++
    try {
      return runTracked(this, Derived.runWithoutSources, this)
    } finally {
      serverDepth--
    }
  }

  private static runWithoutSources<T>(node: Derived<T>): T {
    return offBridge(node.getter, node.value)
  }

  private static runEarly<T>(node: Derived<T>): T {
    const getter = node.getter
    awaitInstallation(node)
    return getter(node.value)
  }
}
