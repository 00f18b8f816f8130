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
import { LOOP_LIMIT, reportLoop } from './errors'

/** What to do after a run in which state was written. It returns the result to keep. The entries differ in this. */
export type AfterWrites = <T>(node: Derived<T>, value: T, startedAt: number) => T

/** A computed that the getter read may have written what it had read before. */
const runUntilSettled: AfterWrites = (node, value) => {
  for (let runs = 0; node.flags & Flag.Dirty && runs < LOOP_LIMIT; runs++) value = node.runGetter()
  if (node.flags & Flag.Dirty) reportLoop('computed', undefined)
  node.flags &= ~Flag.Dirty
  return value
}

/** How many getters are running on a server without a subscriber. */
let untrackedGetters = 0

function isInsideComputed(): boolean {
  return untrackedGetters > 0 || (bridge.running !== undefined && (bridge.running.flags & Flag.Derived) !== 0)
}

/**
 * The cached result of a getter, as a node of the graph. Both entries use this very class: V8 makes room in an
 * object only for the fields that its own ES5 constructor sets, so one of a subclass is slow to make.
 */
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

  constructor(
    readonly getter: (previous: T | undefined) => T,
    private readonly afterWrites?: AfterWrites,
  ) {}

  read(reader: Subscriber | undefined): T {
    // Linked first, so that a reader hears of the change that ends an error.
    if (reader !== undefined && !(this.flags & Flag.Running)) link(this, reader)
    if (this.flags === Flag.WatchedAndClean) return this.value as T
    if (this.flags & (Flag.Volatile | Flag.Outdated)) this.expire()
    if (needsCheck(this)) {
      // A first read goes down a chain of computeds by recursion, so each step on the way takes few frames.
      if (this.canRunAtOnce()) this.evaluate()
      else onBridge(refresh, this)
    }
    if (this.flags & Flag.Failed) throw this.error
    return this.value as T
  }

  /** True if it is known to be outdated, and is on the bridge already or has no use for that. */
  private canRunAtOnce(): boolean {
    if (host.isServer && !(this.flags & Flag.Watched)) return (this.flags & (Flag.Dirty | Flag.Volatile)) !== 0
    return (this.flags & Flag.Dirty) !== 0 && host.Dep.target === bridge
  }

  private expire(): void {
    if (this.flags & Flag.Volatile && !isInsideComputed()) advanceClock()
    if (this.flags & Flag.Outdated && !(this.flags & Flag.Running))
      this.flags = (this.flags & ~Flag.Outdated) | Flag.Dirty
  }

  evaluate(): void {
    this.notifiedWave = 0
    const since = this.checkedAt
    const startedAt = time.now
    const hadFailed = (this.flags & Flag.Failed) !== 0
    if (hadFailed) this.flags &= ~Flag.Volatile
    try {
      let value = this.runGetter()
      if (time.now !== startedAt) value = (this.afterWrites || runUntilSettled)(this, value, startedAt)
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
  runGetter(): T {
    const { getter } = this
    const startedAt = time.now
    const outer = enterRun(this)
    // Vue observes neither `data` nor Vuex on the server, so a result lasts for one outermost read. Sources are then
    // of use only to a watcher, which a server seldom has.
    const isUntracked = host.isServer && !(this.flags & Flag.Watched)
    if (host.isServer) this.flags |= Flag.Volatile
    else awaitInstallation(this)
    if (isUntracked) {
      bridge.running = undefined
      untrackedGetters++
    }
    try {
      return getter(this.value)
    } finally {
      if (isUntracked) untrackedGetters--
      leaveRun(this, outer, startedAt)
    }
  }
}
