import { warn } from '../../runtimeContext/warn'
import { convert } from '../inPlace/convert'
import { isRef } from '../state/isRef'
import type { IfAny, Ref, ShallowRef, UnwrapRef } from '../state/types'
import { withLegacyKeys, type BaseRef } from './baseRef'
import { ValueRef } from './valueRef'

// While `T` is generic, `& Ref` lets the result be assigned to `Ref<UnwrapRef<T>>`, as it could be with vca.
/** Makes a reactive box for a value. An object put in it becomes deeply reactive. */
export function ref<T>(value: T): [T] extends [Ref] ? IfAny<T, Ref<T> & Ref, T> : Ref<UnwrapRef<T>>
export function ref<T = any>(): Ref<T | undefined>
export function ref(value?: unknown): Ref {
  return isRef(value) ? value : withLegacyKeys(new ValueRef(convert(value), false))
}

/** Makes a ref that holds its value as it is: only assigning `.value` counts as a change. */
export function shallowRef<T>(value: T): [T] extends [Ref] ? IfAny<T, ShallowRef<T>, T> : ShallowRef<T>
export function shallowRef<T = any>(): ShallowRef<T | undefined>
export function shallowRef(value?: unknown): Ref {
  return isRef(value) ? value : withLegacyKeys(new ValueRef(value, true))
}

/** Runs whatever depends on a ref, as after a change deep inside a `shallowRef`. */
export function triggerRef(ref: Ref): void {
  if (!isRef(ref)) {
    if (__DEV__) warn('triggerRef() was given something that is no ref. Pass the ref itself, not its value.')
    return
  }
  // The refs of Vue 2.7 and 3 have no such method.
  const own = ref as Partial<BaseRef<unknown>>
  if (own._trigger) own._trigger()
}
