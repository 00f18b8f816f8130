// Between refs and the keys of objects.

import {
  defineAccessor,
  defineValue,
  forEachKey,
  isArray,
  isFunction,
  isObject,
  type Data,
} from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { activeSub, firstSourceOf } from '../bridge/activeSub'
import { untracked } from '../bridge/bridge'
import type { Source } from '../graph/graph'
import { set } from '../inPlace/setAndDel'
import { isRef, unref } from '../state/isRef'
import { ForeignObserver, hasMode, observerOf } from '../state/lookup'
import { isProxy, isReactive, isReadonly } from '../state/marks'
import { Mode } from '../state/mode'
import { trackValue } from '../state/shapes'
import type { IsRef, Ref, ShallowUnwrapRef, UnwrapRef } from '../state/types'
import { BaseRef, showOnlyValue, withLegacyKeys } from './baseRef'
import { AccessorRef } from './customRef'
import { ref } from './ref'

/** The ref that `toRef` makes for a key of this type. */
export type ToRef<Held> = IsRef<Held> extends true ? Held : Ref<Held>
/** An object with a ref for each key of another. */
export type ToRefs<T = any> = { [Key in keyof T]: ToRef<T[Key]> }

export class KeyRef extends BaseRef<unknown> {
  constructor(
    protected readonly _object: Data,
    protected readonly _key: string,
    protected readonly _fallback?: unknown,
  ) {
    super()
  }

  get value(): unknown {
    const { _object: object, _key: key } = this
    if (!object) return // a deep copy of one that showed only its value, while it is being filled
    if (isArray(object)) trackKeylessly(object)
    const value = this._read()
    if (value !== undefined) return value
    if (needsSet(object, key)) trackKeylessly(object)
    return this._fallback
  }

  set value(value: unknown) {
    if (!this._object) defineValue(this, 'value', value, true)
    else this._write(value)
  }

  toJSON(): { value: unknown } {
    return { value: this.value }
  }

  protected _read(): unknown {
    return this._object[this._key]
  }

  protected _write(value: unknown): void {
    const { _object: object, _key: key } = this
    if (needsSet(object, key)) set(object, key, value)
    else object[key] = value
  }

  /** It would otherwise walk the whole object. */
  protected _meetDeepWatcher(): void {
    showOnlyValue(this)
  }

  protected _findSource(): Source | undefined {
    return firstSourceOf(() => this.value)
  }
}

/** An array index has no accessor, and nor has a key that was deleted. */
function trackKeylessly(object: object): void {
  const sub = activeSub()
  const observer = sub && observerOf(object)
  if (!observer || observer.mode & Mode.Proxy) return
  observer.trackShape(sub)
  trackValue(object, sub)
}

function needsSet(object: object, key: string): boolean {
  return !hasMode(object, Mode.Proxy) && (isArray(object) || !(key in object))
}

/** Deep state never yields a ref, and reading it could run a computed before its time. */
export function unwrapsRefs(object: object): boolean {
  const observer = observerOf(object)
  if (!observer || observer instanceof ForeignObserver || isArray(object)) return false
  return (observer.mode & ~(Mode.Readonly | Mode.Proxy)) === Mode.Deep
}

function refOfKey(object: Data, key: string, fallback?: unknown): Ref {
  const held = !unwrapsRefs(object) && untracked(() => object[key])
  return isRef(held) ? held : withLegacyKeys(new KeyRef(object, key, fallback))
}

/** What `toRef` makes of each kind of lone argument. */
type RefFrom<Given> = Given extends Ref
  ? Given
  : Given extends () => unknown
    ? Readonly<Ref<ReturnType<Given>>>
    : Ref<UnwrapRef<Given>>
type Defined<Value> = Value extends undefined ? never : Value

/** Turns a getter into a readonly ref, and a value into a ref. A ref is returned as it is. */
export function toRef<Given>(given: Given): RefFrom<Given>
/** Makes a ref that reads and writes one key of an object. A missing key is added. */
export function toRef<Holder extends object, Key extends keyof Holder>(holder: Holder, key: Key): ToRef<Holder[Key]>
/** Makes a ref for one key of an object, which reads as `fallback` while that key is `undefined`. */
export function toRef<Holder extends object, Key extends keyof Holder>(
  holder: Holder,
  key: Key,
  fallback: Holder[Key],
): ToRef<Defined<Holder[Key]>>
export function toRef(source: unknown, key?: string, defaultValue?: unknown): Ref {
  if (isRef(source)) return source
  if (isFunction(source)) return new AccessorRef({ get: () => source() }, true)
  if (!isObject(source) || key === undefined) return ref(source)
  if (!(key in source) && !isReadonly(source)) set(source, key, undefined)
  return refOfKey(source, key, defaultValue)
}

/** Makes a ref for each key of a reactive object, so that it can be destructured and stay live. */
export function toRefs<T extends object>(object: T): ToRefs<T> {
  return toRefsBy(refOfKey, object)
}

/** What `toRefs` does in every entry. */
export function toRefsBy<T extends object>(makeRef: (object: Data, key: string) => Ref, object: T): ToRefs<T> {
  if (__DEV__ && !isProxy(object)) {
    warn('toRefs() was given a plain object, so its refs will not be reactive. Pass a reactive object.')
  }
  const refs = isArray(object) ? new Array(object.length) : {}
  for (const key in object) defineValue(refs, key, makeRef(object as Data, key), true)
  return refs as ToRefs<T>
}

/** Gives `target` a key that stands for the same key of `holder`, and unwraps a ref there. */
export function forwardUnwrapped(target: object, holder: Data, key: string): void {
  defineAccessor(
    target,
    key,
    () => unref(holder[key]),
    (value) => {
      const held = holder[key]
      if (isRef(held) && !isRef(value)) held.value = value
      else holder[key] = value
    },
  )
}

/** Returns an object that unwraps the refs at the top level of another, which is left as it is. */
export function proxyRefs<T extends object>(object: T): ShallowUnwrapRef<T> {
  if (isReactive(object)) return object as ShallowUnwrapRef<T>
  const unwrapped = {}
  forEachKey(object, (key) => forwardUnwrapped(unwrapped, object as Data, key))
  return unwrapped as ShallowUnwrapRef<T>
}
