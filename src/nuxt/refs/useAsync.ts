import { isRef, ref, shallowRef, watch, type Ref } from '../../index'
import { NOTHING } from '../host/format'
import { currentRequest, isOnServer } from '../host/host'
import type { CallSite } from '../keys/callSite'
import { waitFor } from '../payload/pending'
import { receive } from '../payload/receive'
import { send } from '../payload/send'
import { slotFor } from '../payload/slotFor'
import { attempt } from '../values/attempt'
import { cellOf } from './cells'

/** `useAsync(() => process.client && load())` gives `false` on the server, and must still run in the browser. */
const isAnswer = (value: unknown): boolean => value !== null && value !== undefined && value !== false

/** A ref that is `null` until a function has given its result. What the server got is not fetched again. */
export function useAsync<T>(fn: () => T | Promise<T>, key?: string | Ref<T | null> | Ref<null>): Ref<T | null>
export function useAsync(this: CallSite, fn: () => unknown, key?: string | Ref): Ref {
  const slot = slotFor('useAsync', this, key)
  const result: Ref = isRef(key) ? key : ref(null)
  const fill = (): Promise<unknown> => attempt(fn).then((value) => (result.value = value))

  if (isOnServer()) {
    const start = (): Ref => {
      if (!isAnswer(result.value)) waitFor(fill())
      return result
    }
    const request = currentRequest()
    if (request) return cellOf(request, slot, undefined, start)
    send(slot, () => result.value)
    return start()
  }

  const sent = receive(slot)
  if (sent) result.value = sent.value
  // As a watcher's callback, so that a rejection reaches Vue's error handling.
  if (!isAnswer(result.value)) watch(result, fill, { immediate: true, once: true })
  return result
}

/** A promise that the server waits for, and that resolves in the browser to what it gave there. */
export function ssrPromise<T>(fn: () => T | Promise<T>, key?: string): Promise<T>
export function ssrPromise(this: CallSite, fn: () => unknown, key?: string): Promise<unknown> {
  const slot = slotFor('ssrPromise', this, key)
  if (!isOnServer()) {
    const sent = receive(slot)
    return sent ? Promise.resolve(sent.value) : attempt(fn)
  }
  const result = shallowRef<unknown>(NOTHING)
  const promise = attempt(fn)
  send(slot, () => result.value)
  waitFor(promise.then((value) => (result.value = value)))
  return promise
}
