// What all kinds of ref have in common.

import { defineAccessor, forEachKey, hasOwn } from '../../runtimeContext/language'
import { Mode } from '../state/mode'
import { Observer } from '../state/observer'
import type { Ref, refBrand } from '../state/types'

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
