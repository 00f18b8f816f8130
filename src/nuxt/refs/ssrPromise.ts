import { shallowRef } from '../../index'
import { NOTHING } from '../host/format'
import { isOnServer } from '../host/host'
import type { CallSite } from '../keys/callSite'
import { waitFor } from '../payload/pending'
import { receive } from '../payload/receive'
import { send } from '../payload/send'
import { slotFor } from '../payload/slotFor'
import { attempt } from '../values/attempt'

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
