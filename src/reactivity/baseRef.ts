// What all kinds of ref have in common.

import { defineAccessor, forEachKey, hasOwn, isFunction, isObject } from '../runtimeContext/language'
import { Mode } from './mode'
import { hasRefMark, Observer } from './observer'

declare const refBrand: unique symbol

/** A reactive box for one value. The second parameter mirrors Vue 3.5's, for libraries that pass it. */
export interface Ref<T = any, _Setter = T> {
  value: T
  /** Tells a ref from any other object with a `value`. It exists in the types only. */
  readonly [refBrand]: true
}

/** A value, or a ref of one. */
export type MaybeRef<T = any> = T | Ref<T>
/** A value, a ref of one, or a function that returns one. */
export type MaybeRefOrGetter<T = any> = MaybeRef<T> | (() => T)

export abstract class BaseRef<T> implements Ref<T> {
  declare readonly [refBrand]: true
  abstract value: T

  get __v_isRef(): boolean {
    return true
  }

  /** Stops Vue from converting a ref that it finds in `data`, a prop or a store. */
  get _isVue(): boolean {
    return true
  }

  /**
   * Vue's deep watchers ask for this, and then walk the enumerable keys. Hiding our fields from them
   * would make every ref slow to create, so a ref does so only now, and shows `value` in their place.
   */
  get __ob__(): Observer | undefined {
    if (!hasOwn(this, 'constructor') && Object.isExtensible(this)) return showOnlyValue(this)
  }

  toJSON(): { value: T } {
    return { value: this.value }
  }
}

function showOnlyValue(ref: BaseRef<unknown>): Observer {
  const { get, set } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(ref), 'value') || {}
  forEachKey(ref, (key) => Object.defineProperty(ref, key, { enumerable: false }))
  if (get) defineAccessor(ref, 'value', get, set)
  return new Observer(ref, Mode.Shallow)
}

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
