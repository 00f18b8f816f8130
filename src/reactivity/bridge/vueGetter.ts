// Each time that Vue's getter hands an array to a reader, it walks all the items to subscribe to their shapes.
// That makes an indexed loop quadratic. It walks only while somebody is tracking, which gives us a way round.

import { isArray } from '../../runtimeContext/language'
import { activeSub } from './activeSub'
import { untracked } from './bridge'

/** Wraps Vue's getter so that, of a run's reads of an array, only the first is tracked. */
export function walkingOncePerRun(get: () => unknown): () => unknown {
  let walkedIn = 0
  return () => {
    const sub = activeSub()
    if (sub === undefined) return get()
    if (sub.runId === walkedIn) return untracked(get)
    const value = get()
    if (isArray(value)) walkedIn = sub.runId
    return value
  }
}
