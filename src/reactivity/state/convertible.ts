// Which objects may become state, and who wants to know when one does.

import type { VueMarks } from '../../runtimeContext/internals'
import { isArray, isCollection, isRecord } from '../../runtimeContext/language'
import { isVNode } from '../../runtimeContext/vue'
import { isRef } from './isRef'

/** The mark that `markRaw` leaves in Vue 2.7 and 3, and that libraries written for those set by hand. */
export function hasSkipMark(value: object): boolean {
  try {
    return (value as { __v_skip?: unknown }).__v_skip === true
  } catch {
    return true // a window of another origin
  }
}

/** True of the objects that are plain data, and false of instances, vnodes, refs, Dates and the like. */
export function isConvertible(value: object): boolean {
  if (!Object.isExtensible(value) || hasSkipMark(value)) return false
  if (isArray(value)) return true
  if (!isRecord(value)) return isCollection(value)
  return !(value as VueMarks)._isVue && !isRef(value) && !isVNode(value)
}

export let conversionListener: ((value: object) => void) | undefined

/** Calls back with each object that has just been converted in place, or marked raw. */
export function onConversion(listener: (value: object) => void): void {
  conversionListener = listener
}
