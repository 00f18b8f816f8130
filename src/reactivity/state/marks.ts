// Questions about what kind of state a value is, and the mark that keeps a value out of it.

import { isObject, type Data } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { isRef } from './isRef'
import { Mode } from './mode'
import { hasMode, Observer, observerOf, type AnyObserver } from './observer'
import type { Raw, Ref } from './types'

/** The observer of a readonly view. The view of a ref names its source `_viewed`. */
export interface Viewer {
  viewed?: object
}

let foreignProxies: WeakSet<object> | undefined

/** Records a Proxy that was handed to `reactive` but keeps no property defined on it. */
export function markForeignProxy(proxy: object): void {
  ;(foreignProxies ||= new WeakSet()).add(proxy)
}

function viewedBy(value: unknown): object | undefined {
  if (isRef(value)) return (value as { _viewed?: Ref })._viewed
  const viewer = observerOf(value) as Viewer | undefined
  return viewer && viewer.viewed
}

/** Tells whether a value is reactive state, made by us or by Vue, or a readonly view of such state. */
export function isReactive(value: unknown): boolean {
  const observer = observerOf(value)
  if (!observer) return !!foreignProxies && foreignProxies.has(value as object)
  const { viewed } = observer as Viewer
  return viewed ? isReactive(viewed) : !(observer.mode! & Mode.Raw)
}

/** Tells whether a value is a readonly view, or a ref that cannot be written. */
export function isReadonly(value: unknown): boolean {
  return isRef(value) ? !!(value as unknown as Data).__v_isReadonly : hasMode(value, Mode.Readonly)
}

/** Tells whether a value came from `shallowRef`, `shallowReactive` or `shallowReadonly`. */
export function isShallow(value: unknown): boolean {
  return isRef(value) ? !!(value as unknown as Data).__v_isShallow : hasMode(value, Mode.Shallow)
}

/** Tells whether a value is reactive state or a readonly view: what Vue 3 would make a Proxy. */
export function isProxy(value: unknown): boolean {
  return isReactive(value) || !!viewedBy(value)
}

/** Tells whether `markRaw` has marked a value. */
export function isRaw(value: unknown): boolean {
  return hasMode(value, Mode.Raw)
}

/** Returns the source of a readonly view. Reactive state is converted in place, so it is its own raw form. */
export function toRaw<T>(value: T): T {
  const viewed = viewedBy(value)
  return viewed ? toRaw(viewed as T) : value
}

/** Marks an object so that neither we nor Vue make it reactive, and returns it. */
export function markRaw<T extends object>(value: T): Raw<T> {
  const observer: AnyObserver | undefined = observerOf(value)
  if (observer) {
    observer.mode! |= Mode.Raw
  } else if (isObject(value) && !isRef(value) && Object.isExtensible(value)) {
    // Vue leaves alone whatever has an observer already. A ref needs no mark, and must still unwrap.
    new Observer(value, Mode.Raw)
  } else if (__DEV__ && Object(value) !== value) {
    warn(`markRaw() was given ${String(value)}, which is never reactive. Pass an object.`)
  }
  return value
}
