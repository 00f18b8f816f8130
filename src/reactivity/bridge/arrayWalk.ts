// Each time that Vue's accessor hands out an array, it calls `depend` on the array's observer, and then walks the
// items to subscribe to their shapes. That makes an indexed loop over a prop quadratic, and through a Proxy each
// step is slow. The walk starts by reading `length`, so a Proxy can cut a repeated one short by answering 0, once.

import type { Subscriber } from '../graph/graph'

export class ArrayWalk {
  /** Vue's accessor has kept the observer. Any other caller of `depend` has just read it from `__ob__`. */
  wasObserverRead = false
  private runId = 0
  private isRepeat = false

  /** Call it from `depend`. */
  expect(sub: Subscriber): void {
    this.isRepeat = this.runId === sub.runId && !this.wasObserverRead
    this.runId = sub.runId
    this.wasObserverRead = false
  }

  /** Call it at each read of `length`. True if that read starts a walk which the same run has made before. */
  takeRepeat(): boolean {
    const isRepeat = this.isRepeat
    this.isRepeat = false
    return isRepeat
  }
}
