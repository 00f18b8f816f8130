import { createRef, isRef, ref, warn, watch, type Ref } from '../../index'
import { currentVm } from '../../integrations/currentVm'
import { NOTHING } from '../host/format'
import { currentRequest, isOnServer } from '../host/host'
import type { ServerRequest } from '../host/request'
import type { NuxtVm } from '../host/types'
import type { CallSite } from '../keys/callSite'
import { instanceKey } from '../keys/identity'
import { waitFor } from '../payload/pending'
import { receive } from '../payload/receive'
import { send } from '../payload/send'
import type { Slot } from '../payload/slot'
import { slotFor } from '../payload/slotFor'
import { attempt } from '../values/attempt'
import { isSameData } from '../values/sendable'
import { cellOf } from './cells'

/** `useAsync(() => process.client && load())` gives `false` on the server, and must still run in the browser. */
const isAnswer = (value: unknown): boolean => value !== null && value !== undefined && value !== false

/** Where a call in a component sends its result if its explicit key holds another call's. */
function spareSlotFor({ key, isExplicit }: Slot): Slot {
  const vm = currentVm<NuxtVm>()
  return vm && isExplicit ? { key: instanceKey(vm, key!), vm } : {}
}

function warnIfAnswersDiffer({ answers }: ServerRequest, key: string, answer: unknown): void {
  if (!answers.has(key)) answers.set(key, answer)
  else if (!isSameData(answers.get(key), answer)) {
    warn(
      `Two useAsync() calls with the key "${key.replace(/^key:/, '')}" gave different results, and a later visit gets the first for both. Give each its own key, or none.`,
    )
  }
}

/** Each call that names a key runs, and has its own result. The first call's ref is the one that is sent under it. */
function loadUnderKey(request: ServerRequest, slot: Slot, fn: () => unknown): Ref {
  const own: Ref = ref(null)
  const shared = cellOf(request, slot, undefined, () => own)
  const take = (value: unknown): void => {
    if (__DEV__ && isAnswer(value)) warnIfAnswersDiffer(request, slot.key!, value)
    if (isAnswer(value) || !isAnswer(own.value)) own.value = value
    if (isAnswer(value) && !isAnswer(shared.value)) shared.value = value
  }
  waitFor(attempt(fn).then(take))

  const spareSlot = spareSlotFor(slot)
  if (shared === own) return own
  const shown = (): Ref => (isAnswer(own.value) ? own : shared)
  send(spareSlot, () => (isSameData(shown().value, shared.value) ? NOTHING : own.value))
  return createRef({ get: () => shown().value, set: (value) => (shown().value = value) })
}

/** A ref that is `null` until a function has given its result. What the server got is not fetched again. */
export function useAsync<T>(fn: () => T | Promise<T>, key?: string | Ref<T | null> | Ref<null>): Ref<T | null>
export function useAsync(this: CallSite, fn: () => unknown, key?: string | Ref): Ref {
  const slot = slotFor('useAsync', this, key)
  const request = currentRequest()
  if (request && slot.isExplicit) return loadUnderKey(request, slot, fn)

  const result: Ref = isRef(key) ? key : ref(null)
  const fill = (): Promise<unknown> => attempt(fn).then((value) => (result.value = value))
  if (isOnServer()) {
    send(slot, () => result.value)
    if (!isAnswer(result.value)) waitFor(fill())
    return result
  }

  const sent = receive(spareSlotFor(slot)) || receive(slot)
  if (sent) result.value = sent.value
  // As a watcher's callback, so that a rejection reaches Vue's error handling.
  if (!isAnswer(result.value)) watch(result, fill, { immediate: true, once: true })
  return result
}
