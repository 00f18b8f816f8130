import { hasChanged, isObject } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { activeSub } from '../bridge/outlet'
import { debugRead, debugWrite } from '../debug/debug'
import { forceTrigger, link, Source, trigger } from '../graph/graph'
import { convert } from '../inPlace/convert'
import { isRef } from '../state/isRef'
import { trackValue } from '../state/observer'
import type { IfAny, Ref, ShallowRef, UnwrapRef } from '../state/types'
import { BaseRef } from './baseRef'

/** A ref that can name the source which its readers subscribe to. */
export interface SourcedRef {
  _source?: Source
}

export class ValueRef<T> extends BaseRef<T> {
  /** Made on the first tracked read. */
  _source: Source | undefined = undefined

  constructor(
    private _value: T,
    readonly __v_isShallow: boolean,
  ) {
    super()
  }

  get value(): T {
    const value = this._value
    const sub = activeSub()
    if (sub !== undefined) {
      link((this._source ||= new Source()), sub)
      if (isObject(value)) trackValue(value, sub)
      if (__DEV__) debugRead(sub, this, 'get', 'value')
    }
    return value
  }

  set value(newValue: T) {
    const oldValue = this._value
    if (!hasChanged(newValue, oldValue)) return
    this._value = this.__v_isShallow ? newValue : convert(newValue)
    if (__DEV__) debugWrite([this._source], { target: this, type: 'set', key: 'value', newValue, oldValue })
    if (this._source !== undefined) trigger(this._source)
  }
}

/** Makes a reactive box for a value. An object put in it becomes deeply reactive. */
export function ref<T>(value: T): [T] extends [Ref] ? IfAny<T, Ref<T>, T> : Ref<UnwrapRef<T>>
export function ref<T = any>(): Ref<T | undefined>
export function ref(value?: unknown): Ref {
  return isRef(value) ? value : new ValueRef(convert(value), false)
}

/** Makes a ref that holds its value as it is: only assigning `.value` counts as a change. */
export function shallowRef<T>(value: T): [T] extends [Ref] ? IfAny<T, ShallowRef<T>, T> : ShallowRef<T>
export function shallowRef<T = any>(): ShallowRef<T | undefined>
export function shallowRef(value?: unknown): Ref {
  return isRef(value) ? value : new ValueRef(value, true)
}

/** Runs whatever depends on a ref, as after a change deep inside a `shallowRef`. */
export function triggerRef(ref: Ref): void {
  if (!isRef(ref)) {
    if (__DEV__) warn('triggerRef() was given something that is no ref. Pass the ref itself, not its value.')
    return
  }
  const source = (ref as SourcedRef)._source
  if (__DEV__) debugWrite([source], { target: ref, type: 'set', key: 'value' })
  if (source) forceTrigger(source)
}
