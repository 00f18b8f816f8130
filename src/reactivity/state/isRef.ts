import { isFunction, isObject, type Data } from '../../runtimeContext/language'
import type { MaybeRef, MaybeRefOrGetter, Ref } from './types'

/** Tells whether a value is a ref. */
export function isRef<T = unknown>(value: Ref<T> | unknown): value is Ref<T> {
  try {
    // The mark is that of Vue 2.7 and 3, so that their refs count too.
    return isObject(value) && (value as Data).__v_isRef === true
  } catch {
    return false // a window of another origin
  }
}

/** Returns the value of a ref, or the argument if it is no ref. */
export function unref<T>(source: MaybeRef<T>): T {
  return isRef<T>(source) ? source.value : source
}

/** Like `unref`, but also calls a getter. */
export function toValue<T>(source: MaybeRefOrGetter<T>): T {
  return isFunction(source) ? source() : unref(source)
}
