import { createRef, effectScope, ref, shallowRef, watch, type Ref } from '../../index'
import { currentRequest, isOnServer } from '../host/host'
import type { CallSite } from '../keys/callSite'
import { receive } from '../payload/receive'
import { send } from '../payload/send'
import type { Slot } from '../payload/slot'
import { slotFor } from '../payload/slotFor'
import { cloneDeep } from '../values/clone'
import { cellOf } from './cells'

type Initial<T> = T | (() => T)
type MakeRef = (value: unknown) => Ref

const evaluate = (initial: unknown): unknown => (typeof initial === 'function' ? initial() : initial)

/** Stands, at module level on a server, for whichever ref belongs to the current request. */
function createHandle(initial: unknown, makeRef: MakeRef, slot: Slot): Ref {
  let template: Ref | undefined
  let isTemplateWritten = false

  // What is written outside any request, as while the module loads, is where every request starts.
  const templateCell = (): Ref => {
    if (!template) {
      template = makeRef(evaluate(initial))
      effectScope(true).run(() => watch(template!, () => (isTemplateWritten = true), { deep: true, flush: 'sync' }))
    }
    return template
  }
  const startValue = (): unknown => cloneDeep(isTemplateWritten ? template!.value : evaluate(initial))
  const cell = (): Ref => {
    const request = currentRequest()
    return request ? cellOf(request, slot, handle, () => makeRef(startValue())) : templateCell()
  }

  const handle: Ref = createRef({ get: () => cell().value, set: (value) => (cell().value = value) })
  send(slot, () => handle.value)
  return handle
}

function createSsrRef(slot: Slot, initial: unknown, makeRef: MakeRef, { startsFromCopy = false } = {}): Ref {
  if (!isOnServer()) {
    const sent = receive(slot)
    return makeRef(sent ? sent.value : evaluate(initial))
  }
  const request = currentRequest()
  if (!request) return createHandle(initial, makeRef, slot)
  return cellOf(request, slot, undefined, () => {
    const value = evaluate(initial)
    return makeRef(startsFromCopy ? cloneDeep(value) : value)
  })
}

/** A ref whose final value on the server is its first in the browser. A function gives its value lazily. */
export function ssrRef<T>(value: Initial<T>, key?: string): Ref<T>
export function ssrRef(this: CallSite, value: unknown, key?: string): Ref {
  return createSsrRef(slotFor('ssrRef', this, key), value, ref)
}

/** `ssrRef` for a value that should not be made reactive. */
export function shallowSsrRef<T>(value: Initial<T>, key?: string): Ref<T>
export function shallowSsrRef(this: CallSite, value: unknown, key?: string): Ref {
  return createSsrRef(slotFor('shallowSsrRef', this, key), value, shallowRef)
}

/** A ref that starts from a copy of its value in each request. It is not sent to the browser. */
export function reqRef<T>(value: T): Ref<T> {
  return createSsrRef({}, () => value, ref, { startsFromCopy: true })
}

/** `reqRef` and `ssrRef` in one. */
export function reqSsrRef<T>(value: Initial<T>, key?: string): Ref<T>
export function reqSsrRef(this: CallSite, value: unknown, key?: string): Ref {
  return createSsrRef(slotFor('reqSsrRef', this, key), value, ref, { startsFromCopy: true })
}
