// What all kinds of ref have in common. Cloners, comparers and loggers walk an object's enumerable keys, so
// whatever leads to the graph is kept under a hidden one.

import { defineValue, findDescriptor, forEachKey, hasOwn } from '../../runtimeContext/language'
import { noteStateMade } from '../../runtimeContext/settings'
import { createWalkGuard } from '../bridge/standInDep'
import { debugWrite } from '../debug/hooks'
import { trapCopiesOfRef } from '../debug/legacy'
import { forceTrigger, Source } from '../graph/graph'
import { legacy } from '../state/legacyRules'
import type { Ref, refBrand } from '../state/types'

export abstract class BaseRef<T> implements Ref<T> {
  declare readonly [refBrand]: true
  declare private _walkGuard?: object
  abstract value: T

  /** Vue's deep watchers ask for this, and then walk the enumerable keys. */
  get __ob__(): object | undefined {
    const isPrototype = hasOwn(this, 'constructor')
    if (!this._walkGuard && !isPrototype && Object.isExtensible(this)) {
      defineValue(
        this,
        '_walkGuard',
        createWalkGuard(() => this._meetDeepWatcher()),
      )
    }
    return this._walkGuard
  }

  /** For a ref whose enumerable keys do not subscribe their reader to its value. */
  protected _meetDeepWatcher(): void {}

  /** The source that its readers subscribe to. */
  protected _findSource?(): Source | undefined

  /** See `triggerRef`. */
  _trigger(): void {
    const source = this._findSource && this._findSource()
    if (__DEV__) debugWrite([source], { target: this, type: 'set', key: 'value' })
    // With no reader, the time still counts for the readonly views of what it holds.
    forceTrigger(source || new Source())
  }
}

defineValue(BaseRef.prototype, '__v_isRef', true)
// This stops Vue from converting a ref that it finds in `data`, a prop or a store.
defineValue(BaseRef.prototype, '_isVue', true)

/**
 * Describes `value` as an own key, for a ref whose value is in no field. A deep copy of such a ref gets
 * the value as plain data, and has no tie to the original.
 */
export function ownValue<R>(get: (this: R) => unknown, set: (this: R, value: never) => void): PropertyDescriptor {
  return { get, set, enumerable: true, configurable: true }
}

/** Makes `value` the only enumerable key of a ref whose class defines it. That is too slow to do for every ref. */
export function showOnlyValue(ref: Ref): void {
  if (hasOwn(ref, 'value') || !Object.isExtensible(ref)) return
  const { get, set } = findDescriptor(ref, 'value')
  forEachKey(ref, (key) => Object.defineProperty(ref, key, { enumerable: false }))
  Object.defineProperty(ref, 'value', ownValue(get!, set!))
}

/** Under `legacy`, the own keys of a ref are as vca had them. */
export function showLegacyKeys(ref: Ref): void {
  showOnlyValue(ref)
  if (__DEV__) trapCopiesOfRef(ref)
}

export function withLegacyKeys<R extends Ref>(ref: R): R {
  if (__DEV__) noteStateMade()
  if (legacy.rules) legacy.rules.showKeys(ref)
  return ref
}
