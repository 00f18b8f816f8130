import { isFunction, isObject } from '../../runtimeContext/language'
import { hasRefMark } from './observer'
import type { MaybeRef, MaybeRefOrGetter, Ref } from './types'

/** Tells whether a value is a ref. */
export function isRef<T = unknown>(value: Ref<T> | unknown): value is Ref<T> {
  return isObject(value) && hasRefMark(value)
}

/** Returns the value of a ref, or the argument if it is no ref. */
export function unref<T>(source: MaybeRef<T>): T {
  return isRef<T>(source) ? source.value : source
}

/** Like `unref`, but also calls a getter. */
export function toValue<T>(source: MaybeRefOrGetter<T>): T {
  return isFunction(source) ? source() : unref(source)
}
