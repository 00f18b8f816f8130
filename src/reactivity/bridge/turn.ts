// A turn of ours in Vue's queue. `Watcher#update` queues whatever has an id, and the flush calls its `run`.
// When the flush has ended, Vue calls the `updated` hooks of `entry.vm` for each entry that is that
// instance's `_watcher`. A turn poses as such an instance too, and so hears of the end.

import { thisCopy } from '../../runtimeContext/copies'
import type { QueueEntry } from '../../runtimeContext/internals'
import { host } from '../../runtimeContext/vue'

/**
 * Vue's watchers have whole numbers as ids, and run in that order. Our turns take places in the gaps:
 *
 *     render - 1/2        render        render + 1/4
 *     its pre watchers                  the check that may spare it
 */
export const BEFORE_RENDER = -1 / 2
export const AFTER_WATCHER = 1 / 4
/** The width of a place: half of the smallest gap above. */
const PLACE_WIDTH = 1 / 8

/**
 * Vue drops an entry whose id is queued already, so each copy of this plugin needs its own id within a place.
 * They get 0, 1/2, 2/3, 3/4… of its width, which has room for any number of copies.
 */
function offsetInPlace(index: number): number {
  return (index / (index + 1)) * PLACE_WIDTH
}

const OPTIONS = {
  updated: [
    function (this: Turn): void {
      this.afterFlush()
    },
  ],
}

export abstract class Turn implements QueueEntry {
  id = 0
  readonly vm: object = this
  readonly _watcher: object = this
  readonly $options = OPTIONS
  /** While this is true, Vue calls `afterFlush`. */
  _isMounted = true

  /** It must not throw: that would stop all rendering for good. */
  abstract run(): void
  /** Also called if the turn never came. In development, Vue drops the rest of its queue when a watcher loops. */
  abstract afterFlush(): void

  protected enter(place: number): void {
    this.id = place + offsetInPlace(thisCopy.index)
    host.watcherPrototype!.update.call(this)
  }
}
