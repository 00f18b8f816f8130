// A turn of ours in Vue's queue. `Watcher#update` queues whatever has an id, and the flush calls its `run`.
// When the flush has ended, Vue calls the `updated` hooks of `entry.vm` for each entry that is that
// instance's `_watcher`. A turn poses as such an instance too, and so hears of the end.

import { queueOffset } from '../../runtimeContext/copies'
import type { QueueEntry } from '../../runtimeContext/internals'
import { watcherPrototype } from '../../runtimeContext/vue'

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

  /** Takes a place among Vue's watchers, whose ids are whole numbers. */
  protected enter(place: number): void {
    this.id = place + queueOffset
    watcherPrototype!.update.call(this)
  }
}
