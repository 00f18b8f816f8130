// We read Vue's state: each `Dep` that one of our subscribers reads gets a source in our graph.

import { ownField } from '../../runtimeContext/copies'
import type { Dep, DepLike, DepSubscriber } from '../../runtimeContext/internals'
import { Source, trigger } from '../graph/graph'
import { keepOrderWhenSynchronous } from './synchronous'

const INLET = /*#__PURE__*/ ownField('inlet')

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

/** The inlet stays for the Dep's life, so that an unwatched computed can tell that it is stale. */
export function inletOf(dep: DepLike): Source {
  return ((dep as unknown as Record<symbol, Source | undefined>)[INLET] ||= createInlet(dep as Dep))
}

function createInlet(dep: Dep): Source {
  const inlet = new Inlet(dep)
  // The mock that vca gives its state on a server has no subscribers.
  if (dep.subs) dep.subs.unshift(inlet)
  if (__DEV__) keepOrderWhenSynchronous(dep, inlet)
  return inlet.source
}
