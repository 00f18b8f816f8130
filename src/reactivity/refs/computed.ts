import { isFunction, isObject } from '../../runtimeContext/language'
import { detectEnvironment } from '../../runtimeContext/vue'
import { warn } from '../../runtimeContext/warn'
import { Derived } from '../bridge/derived'
import { activeSub } from '../bridge/outlet'
import { debugRead, setDebugHooks, type DebuggerOptions } from '../debug/debug'
import type { Source } from '../graph/graph'
import { trackValue } from '../state/observer'
import type { Ref } from '../state/types'
import { BaseRef } from './baseRef'

/** A computed that has a setter. */
export interface WritableComputedRef<T = any, Setter = T> extends Ref<T, Setter> {
  /** Truthy on a computed and absent on other refs. What it holds is private. */
  readonly effect: unknown
}

/** A cached value that follows what its getter reads. */
export interface ComputedRef<T = any> extends WritableComputedRef<T> {
  readonly value: T
}

/** Computes a value. It receives the previous one. */
export type ComputedGetter<T> = (previous?: T) => T
/** Receives what is assigned to a writable computed. */
export type ComputedSetter<T> = (value: T) => void

/** The getter and setter of a writable computed. */
export interface WritableComputedOptions<T, Setter = T> {
  get: ComputedGetter<T>
  set: ComputedSetter<Setter>
}

class Computed<T> extends BaseRef<T> {
  constructor(
    readonly effect: Derived<T>,
    private readonly _setter: ComputedSetter<T> | undefined,
  ) {
    super()
  }

  get __v_isReadonly(): boolean {
    return !this._setter
  }

  get _source(): Source {
    return this.effect
  }

  get value(): T {
    const sub = activeSub()
    if (__DEV__ && sub) debugRead(sub, this, 'get', 'value')
    const value = this.effect.read(sub)
    if (isObject(value) && sub) trackValue(value, sub)
    return value
  }

  set value(value: T) {
    if (this._setter) this._setter(value)
    else if (__DEV__) warn('A readonly computed() was assigned, and the write was dropped. Give it { get, set }.')
  }
}

/** Makes a readonly ref whose value is computed on demand, and cached until something it read changes. */
export function computed<T>(getter: ComputedGetter<T>, debugOptions?: DebuggerOptions): ComputedRef<T>
/** Makes a computed that can be assigned. */
export function computed<T, Setter = T>(
  options: WritableComputedOptions<T, Setter>,
  debugOptions?: DebuggerOptions,
): WritableComputedRef<T, Setter>
export function computed<T>(
  source: ComputedGetter<T> | WritableComputedOptions<T>,
  debugOptions?: DebuggerOptions,
): WritableComputedRef<T> {
  if (__DEV__ && !isFunction(source) && !(source && isFunction(source.get))) {
    throw new TypeError('computed() has no getter. Pass a function, or an object with get and set.')
  }
  detectEnvironment()
  const made = isFunction(source)
    ? new Computed<T>(new Derived(source), undefined)
    : new Computed(new Derived(source.get), source.set)
  if (__DEV__) setDebugHooks(made.effect, debugOptions)
  return made
}
