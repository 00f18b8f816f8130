import { nextTick as afterFlush } from '../../index'
import { callGuarded } from '../../reactivity/bridge/errors'
import { POST_PLACE, queuePostJob } from '../../reactivity/effects/scheduler'
import { isArray, noop } from '../../runtimeContext/language'

/** Waits for the next flush of watchers and renders. Unlike Vue 2's, it returns a promise with a callback too. */
export function nextTick(): Promise<void>
export function nextTick<This, Result>(this: This, callback: (this: This) => Result | Promise<Result>): Promise<Result>
export function nextTick(this: unknown, callback?: () => unknown): Promise<unknown> {
  if (!callback) return afterFlush()
  // The callback runs in Vue's own turn, so that callbacks from both entries keep their order.
  return new Promise((resolve, reject) => {
    afterFlush(() => {
      try {
        resolve(callback.call(this))
      } catch (error) {
        reject(error)
      }
    })
  })
}

const waitingCallbacks = /*#__PURE__*/ new Set<() => unknown>()

/** Calls a function, or each of a list, once the renders of this flush are in the page. */
export function queuePostFlushCb(callback: (() => unknown) | (() => unknown)[]): void {
  if (isArray(callback)) return callback.forEach(queuePostFlushCb)
  if (waitingCallbacks.has(callback)) return
  waitingCallbacks.add(callback)
  const runJob = (): void => {
    waitingCallbacks.delete(callback)
    callGuarded(callback, undefined, 'post-flush callback')
  }
  // With an id above those of watchers, it runs after the post watchers that are due.
  queuePostJob({ id: POST_PLACE, vm: undefined, runs: 0, round: 0, depth: 0, runJob, skipJob: noop })
}
