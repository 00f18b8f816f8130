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
import { untracked } from '../bridge/bridge'
import { activeSub } from '../bridge/outlet'
import type { Source } from '../graph/graph'
import { sourceOfKey } from '../inPlace/keys'
import { set } from '../inPlace/setAndDel'
import { isRef, unref } from '../state/isRef'
import { isProxy, isReactive, isReadonly } from '../state/marks'
import { Mode } from '../state/mode'
import { Observer, observerOf, trackValue } from '../state/observer'
import type { IfAny, Ref, ShallowUnwrapRef, UnwrapRef } from '../state/types'
import { BaseRef } from './baseRef'
import { AccessorRef } from './customRef'
import { ref } from './ref'

/** The ref that `toRef` makes for a key of this type. */
export type ToRef<T> = IfAny<T, Ref<T>, [T] extends [Ref] ? T : Ref<T>>
/** An object with a ref for each key of another. */
export type ToRefs<T = any> = { [Key in keyof T]: ToRef<T[Key]> }

class KeyRef extends BaseRef<unknown> {
  constructor(
    private readonly _object: Data,
    private readonly _key: string,
    private readonly _fallback?: unknown,
  ) {
    super()
  }

  get _source(): Source | undefined {
    return sourceOfKey(this._object, this._key)
  }

  get value(): unknown {
    const { _object: object, _key: key } = this
    const value = object[key]
    // An array index has no accessor, and nor has a key that was deleted.
    const sub = (isArray(object) || !(key in object)) && activeSub()
    if (sub) trackValue(object, sub)
    return value === undefined ? this._fallback : value
  }

  set value(value: unknown) {
    const { _object: object, _key: key } = this
    if (isArray(object) || !(key in object)) set(object, key, value)
    else object[key] = value
  }
}

function refOfKey(object: Data, key: string, fallback?: unknown): Ref {
  // Deep state never yields a ref, and reading it could run a computed before its time.
  const observer = observerOf(object)
  const unwraps = observer instanceof Observer && !isArray(object) && (observer.mode & ~Mode.Readonly) === Mode.Deep
  const held = !unwraps && untracked(() => object[key])
  return isRef(held) ? held : new KeyRef(object, key, fallback)
}

/** Turns a getter into a readonly ref, and a value into a ref. A ref is returned as it is. */
export function toRef<T>(source: T): T extends () => infer R ? Readonly<Ref<R>> : T extends Ref ? T : Ref<UnwrapRef<T>>
/** Makes a ref that reads and writes one key of an object. A missing key is added. */
export function toRef<T extends object, K extends keyof T>(object: T, key: K): ToRef<T[K]>
/** Makes a ref for one key of an object, which reads as the default while that key is `undefined`. */
export function toRef<T extends object, K extends keyof T>(
  object: T,
  key: K,
  defaultValue: T[K],
): ToRef<Exclude<T[K], undefined>>
export function toRef(source: unknown, key?: string, defaultValue?: unknown): Ref {
  if (isRef(source)) return source
  if (isFunction(source)) return new AccessorRef({ get: () => source() }, true)
  if (!isObject(source) || key === undefined) return ref(source)
  if (!(key in source) && !isReadonly(source)) set(source, key, undefined)
  return refOfKey(source, key, defaultValue)
}

/** Makes a ref for each key of a reactive object, so that it can be destructured and stay live. */
export function toRefs<T extends object>(object: T): ToRefs<T> {
  if (__DEV__ && !isProxy(object)) {
    warn('toRefs() was given a plain object, so its refs will not be reactive. Pass a reactive object.')
  }
  const refs = isArray(object) ? new Array(object.length) : {}
  for (const key in object) defineValue(refs, key, refOfKey(object as Data, key), true)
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
