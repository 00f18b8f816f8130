import { hasChanged, isObject } from '../../runtimeContext/language'
import { isServer } from '../../runtimeContext/vue'
import {
  advanceClock,
  clock,
  Flag,
  link,
  needsCheck,
  refresh,
  wasForced,
  type DerivedNode,
  type Link,
  type Subscriber,
} from '../graph/graph'
import { onBridge, runningSub, runTracked } from './bridge'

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
  toldIn = 0
  via: Link | undefined = undefined
  private value: T | undefined = undefined
  private error: unknown = undefined

  constructor(private readonly getter: (previous: T | undefined) => T) {}

  read(reader: Subscriber | undefined): T {
    // Linked first, so that a reader hears of the change that ends an error.
    if (reader !== undefined && !(this.flags & Flag.Running)) link(this, reader)
    if (this.flags !== Flag.WatchedAndClean) this.catchUp()
    return this.value as T
  }

  private catchUp(): void {
    if (this.flags & Flag.Volatile && !(runningSub && runningSub.flags & Flag.Derived)) advanceClock()
    if (needsCheck(this)) onBridge(refresh, this)
    if (this.flags & Flag.Failed) throw this.error
  }

  evaluate(): void {
    const since = this.checkedAt
    const hadFailed = this.flags & Flag.Failed
    // Vue observes neither `data` nor Vuex on the server, and a getter may throw for a reason that
    // nothing tracks. Such a result lasts for one outermost read.
    if (isServer) this.flags |= Flag.Volatile
    else if (hadFailed) this.flags &= ~Flag.Volatile
    try {
      const value = runTracked(this, this.getter, this.value)
      if (hadFailed) {
        this.flags &= ~Flag.Failed
        this.error = undefined
      } else if (!hasChanged(value, this.value)) {
        if (!isObject(value) || !wasForced(this, since)) return
        this.forcedAt = clock
      }
      this.value = value
    } catch (error) {
      this.flags |= Flag.Failed | Flag.Volatile
      this.error = error
    }
    this.changedAt = clock
  }
}
