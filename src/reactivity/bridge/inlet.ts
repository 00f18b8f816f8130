// We read Vue's state: each `Dep` that one of our subscribers reads gets a source in our graph.

import type { Dep, DepLike, DepSubscriber } from '../../runtimeContext/internals'
import { Source, trigger } from '../graph/graph'
import { keepOrderWhenSynchronous } from './synchronous'

/** To the `Dep` it is a subscriber. The id puts it first, so that Vue's sync watchers find our computeds marked. */
class Inlet implements DepSubscriber {
  readonly id = 0
  readonly source = new Source()

  constructor(private readonly dep: Dep) {}

  update(): void {
    // Our sync watchers may read options computeds that Vue has not reached yet.
    if (this.source.firstSub) for (const sub of this.dep.subs) if (sub.lazy) sub.dirty = true
    trigger(this.source)
  }
}

/**
 * The inlet stays for the Dep's life, so that an unwatched computed can tell that it is stale. We find it among
 * the subscribers, since a field of ours on some Deps would slow Vue's code down for all of them.
 */
export function inletOf(dep: DepLike): Source {
  // The mock that vca gives its state on a server has no subscribers.
  const subs = (dep as Dep).subs || []
  // Other copies of this plugin may have put theirs ahead of it.
  for (let i = 0; i < subs.length && subs[i].id === 0; i++) {
    const sub = subs[i]
    if (sub instanceof Inlet) return sub.source
  }
  const inlet = new Inlet(dep as Dep)
  subs.unshift(inlet)
  if (__DEV__) keepOrderWhenSynchronous(dep as Dep, inlet)
  return inlet.source
}
