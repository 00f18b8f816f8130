// Questions about what kind of state a value is, and the mark that keeps a value out of it.

import { isObject } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { conversionListener, hasSkipMark, isConvertible } from './convertible'
import { isRef } from './isRef'
import { findObserver, hasMode, observerOf } from './lookup'
import { Mode } from './mode'
import { Observer } from './observer'
import type { Raw } from './types'

/** The marks on a ref, which are those of Vue 2.7 and 3. */
interface RefMarks {
  __v_isReadonly?: boolean
  __v_isShallow?: boolean
}

const foreignProxies = /*#__PURE__*/ new WeakMap<object, true>()
const viewedRefs = /*#__PURE__*/ new WeakMap<object, object>()

/** Records a Proxy that was handed to `reactive` but keeps no property defined on it. */
export function markForeignProxy(proxy: object): void {
  foreignProxies.set(proxy, true)
}

export function markViewOfRef(view: object, ref: object): void {
  viewedRefs.set(view, ref)
}

/** What a readonly view or a Proxy stands for. */
function sourceOf(value: unknown): object | undefined {
  if (!isObject(value)) return
  const observer = observerOf(value)
  return observer ? observer.source : viewedRefs.get(value)
}

/** Tells whether a value is reactive state, made by us or by Vue, or a readonly view of such state. */
export function isReactive(value: unknown): boolean {
  const observer = observerOf(value)
  if (!observer) return isObject(value) && foreignProxies.has(value)
  if (observer.mode & Mode.Readonly) return isReactive(observer.source)
  return (observer.mode & Mode.Proxy) !== 0 || !(observer.mode & (Mode.Raw | Mode.Inert))
}

/** Tells whether a value is a readonly view, or a ref that cannot be written. */
export function isReadonly(value: unknown): boolean {
  return isRef(value) ? !!(value as RefMarks).__v_isReadonly : hasMode(value, Mode.Readonly)
}

/** Tells whether a value came from `shallowRef`, `shallowReactive` or `shallowReadonly`. */
export function isShallow(value: unknown): boolean {
  return isRef(value) ? !!(value as RefMarks).__v_isShallow : hasMode(value, Mode.Shallow)
}

/** Tells whether a value is reactive state or a readonly view: what Vue 3 would make a Proxy. */
export function isProxy(value: unknown): boolean {
  return isReactive(value) || !!sourceOf(value)
}

/** Tells whether `markRaw` has marked a value. */
export function isRaw(value: unknown): boolean {
  return hasMode(value, Mode.Raw) || (isObject(value) && hasSkipMark(value))
}

/** Returns the original behind a readonly view or a Proxy. State that was converted in place is its own original. */
export function toRaw<T>(value: T): T {
  const source = sourceOf(value)
  return source ? toRaw(source as T) : value
}

/** Marks an object so that neither we nor Vue make it reactive, and returns it. */
export function markRaw<T extends object>(value: T): Raw<T> {
  const observer = observerOf(value)
  if (observer) {
    // These are two records if the observer is Vue's, and other copies of this plugin read that one.
    findObserver(value)!.mode = observer.mode |= Mode.Raw
    if (observer.mode & Mode.Proxy) markRaw(toRaw(value))
  } else if (isObject(value) && Object.isExtensible(value) && !isRef(value) && !hasSkipMark(value)) {
    // Vue leaves alone whatever has an observer already. A ref needs no mark, and must still unwrap.
    new Observer(value, Mode.Raw).attach()
    if (conversionListener) conversionListener(value)
  } else if (__DEV__ && Object(value) !== value) {
    warn(`markRaw() was given ${String(value)}, which is never reactive. Pass an object.`)
  }
  return value
}

/** Tells whether `readonly` or `shallowReadonly` gives something other than the object itself. */
export function needsView(value: object, shallow: boolean): boolean {
  const isView = isReadonly(value) && !!sourceOf(value)
  if (isView) return !shallow && isShallow(value)
  return isRef(value) || (!isRaw(value) && isConvertible(value))
}
