import type * as classic from '../../index'
import { activeSub } from '../../reactivity/bridge/activeSub'
import { Derived } from '../../reactivity/bridge/derived'
import type { DebuggerEvent, DebuggerOptions } from '../../reactivity/debug/hooks'
import { Flag, markSubscribers, type Subscriber } from '../../reactivity/graph/graph'
import { createComputed } from '../../reactivity/refs/computed'
import type { Ref } from '../../reactivity/state/types'

/** A getter with side effects runs once for each read, as in Vue 3.5. What it has outdated waits for the next. */
class LazyDerived<T> extends Derived<T> {
  private hasRewrittenSource = false

  read(reader: Subscriber | undefined): T {
    if (this.hasRewrittenSource && !(this.flags & Flag.Running)) {
      this.hasRewrittenSource = false
      this.flags |= Flag.Dirty
    }
    return super.read(reader)
  }

  protected afterWrites(value: T, startedAt: number): T {
    if (this.flags & Flag.Dirty) {
      // A computed that it read has written an earlier source, so its readers have an outdated result too.
      const reader = activeSub()
      if (reader && reader.flags & Flag.Derived) reader.flags |= Flag.Dirty
      markSubscribers(this)
    }
    for (let dep = this.firstDep; dep; dep = dep.nextDep) {
      const isPlainSource = !(dep.source.flags & Flag.Derived)
      if (isPlainSource && dep.source.changedAt > startedAt) this.hasRewrittenSource = !(this.flags & Flag.Dirty)
    }
    return value
  }
}

/** In Vue 3.5 a computed is its own effect. */
function namingEffect({ onTrack, onTrigger }: DebuggerOptions, getEffect: () => object): DebuggerOptions {
  const wrap = (hook: DebuggerOptions['onTrack']): DebuggerOptions['onTrack'] =>
    hook && ((event: DebuggerEvent) => hook({ ...event, effect: getEffect() }))
  return { onTrack: wrap(onTrack), onTrigger: wrap(onTrigger) }
}

/** Makes a ref whose value is computed on demand, and cached until something it read changes. */
export const computed = function computed(source: () => unknown, debugOptions?: DebuggerOptions): Ref {
  const hooks = __DEV__ && debugOptions ? namingEffect(debugOptions, () => made) : undefined
  const made: Ref = createComputed(LazyDerived, source, hooks)
  return made
} as typeof classic.computed
