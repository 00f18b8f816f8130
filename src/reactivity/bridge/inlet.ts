// We read Vue's state: each `Dep` that one of our subscribers reads gets a source in our graph.

import type { Dep, DepLike, DepSubscriber } from '../../runtimeContext/internals'
import { Source, trigger } from '../graph/graph'

interface DepWithInlet extends Dep {
  inlet?: Source
}

interface InletSubscriber extends DepSubscriber {
  dep: DepWithInlet
}

/** The inlet stays for the Dep's life, so that an unwatched computed can tell that it is stale. */
export function inletOf(dep: DepLike): Source {
  return (dep as DepWithInlet).inlet || createInlet(dep as DepWithInlet)
}

function createInlet(dep: DepWithInlet): Source {
  // First in line, so that Vue's sync watchers find our computeds marked.
  const subscriber: InletSubscriber = { id: 0, update, dep }
  dep.subs.unshift(subscriber)
  return (dep.inlet = new Source())
}

function update(this: InletSubscriber): void {
  const inlet = this.dep.inlet!
  // Our sync watchers may read options computeds that Vue has not reached yet.
  if (inlet.firstSub) this.dep.subs.forEach((sub) => sub.lazy && (sub.dirty = true))
  trigger(inlet)
}
