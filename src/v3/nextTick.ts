import { nextTick as afterFlush } from '../index'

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
