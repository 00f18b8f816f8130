import type * as classic from '../../index'
import { activeSub } from '../../reactivity/bridge/activeSub'
import { Derived, type AfterWrites } from '../../reactivity/bridge/derived'
import { setDebugHooks, type DebuggerEvent, type DebuggerOptions } from '../../reactivity/debug/hooks'
import { Flag, markSubscribers } from '../../reactivity/graph/graph'
import { createComputed, getterOf } from '../../reactivity/refs/computed'
import type { Ref } from '../../reactivity/state/types'

/** A getter with side effects runs once for each read, as in Vue 3.5. What it has outdated waits for the next. */
const waitForNextRead: AfterWrites = (node, value, startedAt) => {
  if (node.flags & Flag.Dirty) {
    // A computed that it read has written an earlier source, so its readers have an outdated result too.
    const reader = activeSub()
    if (reader && reader.flags & Flag.Derived) reader.flags |= Flag.Dirty
    markSubscribers(node)
    return value
  }
  for (let dep = node.firstDep; dep; dep = dep.nextDep) {
    const isPlainSource = !(dep.source.flags & Flag.Derived)
    if (isPlainSource && dep.source.changedAt > startedAt) node.flags |= Flag.Outdated
  }
  return value
}

/** In Vue 3.5 a computed is its own effect. */
function namingEffect({ onTrack, onTrigger }: DebuggerOptions, effect: object): DebuggerOptions {
  const wrap = (hook: DebuggerOptions['onTrack']): DebuggerOptions['onTrack'] =>
    hook && ((event: DebuggerEvent) => hook({ ...event, effect }))
  return { onTrack: wrap(onTrack), onTrigger: wrap(onTrigger) }
}

/** Makes a ref whose value is computed on demand, and cached until something it read changes. */
export const computed = function computed(source: () => unknown, debugOptions?: DebuggerOptions): Ref {
  const node = new Derived(getterOf(source), waitForNextRead)
  const made = createComputed(node, source)
  if (__DEV__ && debugOptions) setDebugHooks(node, namingEffect(debugOptions, made))
  return made
} as typeof classic.computed
