// The browser's side of the payload.

import type { Data } from '../../index'
import { PAYLOAD_VERSION } from '../host/format'
import { nuxtState } from '../host/host'
import { isFirstPage, isHydrating } from '../host/pages'
import type { Slot } from './slot'

export function forgetSentValues(): void {
  delete nuxtState().composition
}

function sentValues(): Data {
  const payload = nuxtState().composition
  return payload?.version === PAYLOAD_VERSION ? payload.values : {}
}

/** The value of an automatic key serves the page that the server rendered. That of an explicit key stays. */
export function canReceive({ key, isExplicit, vm }: Slot): boolean {
  if (!key || !(key in sentValues())) return false
  if (isExplicit) return true
  return vm ? isHydrating(vm) : isFirstPage()
}

/** Returns what the server sent for a slot, boxed, since it may be `undefined`. */
export function receive<T>(slot: Slot): { value: T } | undefined {
  if (!canReceive(slot)) return
  const values = sentValues()
  const value = values[slot.key!] as T
  if (slot.vm) delete values[slot.key!]
  return { value }
}
