import { defineConstant, isFunction, isObject } from '../../runtimeContext/language'
import { noteStateMade } from '../../runtimeContext/settings'
import { detectEnvironment } from '../../runtimeContext/vue'
import { warn } from '../../runtimeContext/warn'
import { activeSub } from '../bridge/activeSub'
import { Derived } from '../bridge/derived'
import { debugRead, setDebugHooks, type DebuggerOptions } from '../debug/hooks'
import type { Source } from '../graph/graph'
import { legacy } from '../state/legacyRules'
import { trackValue } from '../state/shapes'
import type { Ref } from '../state/types'
import { BaseRef, ownValue } from './baseRef'

/** A computed that has a setter. */
export interface WritableComputedRef<T = any, Setter = any> extends Ref<T, Setter> {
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
  declare value: T
  /** Hidden, as is the setter. */
  declare readonly effect: Derived<T>
  declare readonly _setter: ComputedSetter<T> | undefined

  constructor(node: Derived<T>, setter: ComputedSetter<T> | undefined) {
    super()
    defineConstant(this, 'effect', node)
    if (setter) defineConstant(this, '_setter', setter)
    Object.defineProperty(this, 'value', VALUE)
  }

  get __v_isReadonly(): boolean {
    return !this._setter
  }

  protected _findSource(): Source {
    return this.effect
  }
}

const VALUE = /*#__PURE__*/ ownValue<Computed<unknown>>(
  function () {
    const sub = activeSub()
    if (__DEV__ && sub) debugRead(sub, this, 'get', 'value')
    const value = this.effect.read(sub)
    if (sub !== undefined && isObject(value)) trackValue(value, sub)
    return value
  },
  function (value) {
    if (this._setter) this._setter(value)
    else if (__DEV__) warn('A readonly computed() was assigned, and the write was dropped. Give it { get, set }.')
  },
)

type ComputedSource<T> = ComputedGetter<T> | WritableComputedOptions<T>

export function getterOf<T>(source: ComputedSource<T>): ComputedGetter<T> {
  if (__DEV__ && !isFunction(source) && !(source && isFunction(source.get))) {
    throw new TypeError('computed() has no getter. Pass a function, or an object with get and set.')
  }
  return isFunction(source) ? source : source.get
}

/** What `computed` does in every entry. The node brings the rules in which they differ. */
export function createComputed<T>(node: Derived<T>, source: ComputedSource<T>): WritableComputedRef<T> {
  detectEnvironment()
  return new Computed(node, isFunction(source) ? undefined : source.set)
}

/** Makes a readonly ref whose value is computed on demand, and cached until something it read changes. */
export function computed<Value>(compute: ComputedGetter<Value>, hooks?: DebuggerOptions): ComputedRef<Value>
/** Makes a computed that can be assigned. */
export function computed<T, Setter = T>(
  options: WritableComputedOptions<T, Setter>,
  debugOptions?: DebuggerOptions,
): WritableComputedRef<T, Setter>
export function computed<T>(source: ComputedSource<T>, debugOptions?: DebuggerOptions): WritableComputedRef<T> {
  if (__DEV__) noteStateMade()
  const getter = getterOf(source)
  const node = legacy.rules ? legacy.rules.createDerived(getter) : new Derived(getter)
  if (__DEV__) setDebugHooks(node, debugOptions)
  return createComputed(node, source)
}
