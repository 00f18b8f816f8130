// We read Vue's state: each `Dep` that one of our subscribers reads gets a source in our graph.

import type { Dep, DepLike } from '../runtimeContext/internals'
import { Source, trigger } from './graph'

interface DepWithInlet extends Dep {
  inlet?: Source
}

/** The inlet stays for the Dep's life, so that an unwatched computed can tell that it is stale. */
export function inletOf(dep: DepLike): Source {
  return (dep as DepWithInlet).inlet || createInlet(dep as DepWithInlet)
}

function createInlet(dep: DepWithInlet): Source {
  const inlet = (dep.inlet = new Source())
  // First in line, so that Vue's sync watchers find our computeds marked.
  dep.subs.unshift({
    id: 0,
    update() {
      // Our sync watchers may read options computeds that Vue has not reached yet.
      if (inlet.firstSub) for (const sub of dep.subs) if (sub.lazy) sub.dirty = true
      trigger(inlet)
    },
  })
  return inlet
}
