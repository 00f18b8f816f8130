// We read Vue's state: each `Dep` that one of our subscribers reads gets a source in our graph.

import type { Dep, DepLike, DepSubscriber } from '../../runtimeContext/internals'
import { Source, trigger } from '../graph/graph'
import { keepOrderWhenSynchronous } from './synchronous'

/** To our graph it is a source, and to the `Dep` a subscriber. The id puts it first, so that Vue's sync watchers find our computeds marked. */
class Inlet extends Source implements DepSubscriber {
  readonly id = 0
  /** Old versions of @vue/test-utils walk from each subscriber to its other Deps. It has none. */
  declare deps: Dep[]

  constructor(private readonly dep: Dep) {
    super()
  }

  update(): void {
    // Our sync watchers may read options computeds that Vue has not reached yet.
    if (this.firstSub) for (const sub of this.dep.subs) if (sub.lazy) sub.dirty = true
    trigger(this)
  }
}
Inlet.prototype.deps = []

/**
 * The inlet stays for the Dep's life, so that an unwatched computed can tell that it is stale. We find it among
 * the subscribers, since a field of ours on some Deps would slow Vue's code down for all of them.
 */
export function inletOf(dep: DepLike): Source {
  // The mock that vca gives its state on a server has no subscribers.
  const subs = (dep as Dep).subs || []
  // Other subscribers of ours, and of other copies of this plugin, may be ahead of it. They all have the id 0.
  let index = 0
  for (; index < subs.length && subs[index].id === 0; index++) {
    const sub = subs[index]
    if (sub instanceof Inlet) return sub
  }
  const inlet = new Inlet(dep as Dep)
  // This is `splice`, which would take longer than all the rest.
  for (let i = subs.length; i > index; i--) subs[i] = subs[i - 1]
  subs[index] = inlet
  if (__DEV__) keepOrderWhenSynchronous(dep as Dep, inlet)
  return inlet
}
