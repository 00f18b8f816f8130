// Adding and removing keys, which no accessor can see.

import type { VueMarks } from '../../runtimeContext/internals'
import { defineValue, hasOwn, isArray, isIndex, type Data } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { debugWrite } from '../debug/hooks'
import { endBatch, startBatch, trigger } from '../graph/graph'
import { isRef } from '../state/isRef'
import { ForeignObserver, observerOf } from '../state/lookup'
import { Mode } from '../state/mode'
import type { Observer } from '../state/observer'
import { announceKeyChange } from '../state/shapes'
import { InPlaceObserver } from './convert'
import { defineReactiveKey, sourceOfKey } from './keys'

function isItem(target: object, key: unknown): target is unknown[] {
  return isArray(target) && isIndex(key)
}

function isWritable(target: object, observer: Observer | undefined): boolean {
  return observer ? !(observer.mode & Mode.Readonly) : Object(target) === target
}

function isProxy(observer: Observer | undefined): boolean {
  return !!observer && (observer.mode & Mode.Proxy) !== 0
}

function hasFixedKeys(target: object, observer: Observer | undefined): boolean {
  if (!observer) return !!(target as VueMarks)._isVue && !isRef(target)
  return (observer instanceof ForeignObserver ? observer.replaced : observer).vmCount > 0
}

function isState(observer: Observer | undefined): observer is Observer {
  return !!observer && !(observer.mode & (Mode.Raw | Mode.Inert))
}

function triggerKeyChange(observer: Observer, key: PropertyKey): void {
  announceKeyChange(observer.value, key)
  observer.triggerShape()
  announceKeyChange(undefined)
}

function warnUnwritable(api: string, target: object, key: unknown): void {
  const what =
    Object(target) === target ? 'a readonly view. Change its source' : `${target}. Pass an object or an array`
  warn(`${api}() cannot change "${String(key)}" of ${what}.`)
}

function warnFixedKeys(api: string, key: unknown): void {
  warn(`${api}() cannot add or remove "${String(key)}" on an instance or its root $data. Declare it in data().`)
}

/** Sets a key, an array index or an array's `length` so that the change is tracked. Returns the value. */
export function set<T>(target: object, key: any, value: T): T {
  return setAs(Mode.Deep, target, key, value)
}

/** `set`, with a mode to add to a new key. */
export function setAs<T>(mode: Mode, target: object, key: any, value: T): T {
  const observer = observerOf(target)
  if (!isWritable(target, observer)) {
    if (__DEV__) warnUnwritable('set', target, key)
  } else if (isProxy(observer)) {
    ;(target as Data)[key] = value
  } else if (isItem(target, key)) {
    if (key > target.length) target.length = key
    target.splice(key, 1, value)
  } else {
    setKey(target as Data, observer, key, value, mode)
  }
  return value
}

function setKey(target: Data, observer: Observer | undefined, key: string, value: unknown, mode: Mode): void {
  const isKnown = key in target
  const descriptor = isKnown && Object.getOwnPropertyDescriptor(target, key)
  const exists = descriptor || (isKnown && !(key in Object.prototype))
  // A key that plain assignment added is not reactive yet.
  const needsAccessor = descriptor ? descriptor.writable && descriptor.enumerable && descriptor.configurable : !exists
  if (!exists && hasFixedKeys(target, observer)) {
    if (__DEV__) warnFixedKeys('set', key)
  } else if (needsAccessor && isState(observer)) {
    addKey(observer, key, value, mode)
  } else if (isKnown && !exists) {
    defineValue(target, key, value, true)
  } else {
    target[key] = value
    if (key === 'length' && isArray(target) && isState(observer)) observer.triggerShape()
  }
}

function addKey(observer: Observer, key: string, value: unknown, added: Mode): void {
  const target = observer.value
  // An object that is Vue's stays so, and one that keeps its refs goes on doing that. Only the new key differs.
  const mode = (observer.mode & ~Mode.KeepsRefs) | added
  const isAlike = observer instanceof InPlaceObserver && observer.mode === mode
  const owner = isAlike ? observer : new InPlaceObserver(target, mode)
  owner.convertChild(value)
  defineReactiveKey(owner, key, value)
  if (__DEV__) debugWrite([observer.shape], { target, type: 'add', key, newValue: value })
  triggerKeyChange(observer, key)
}

/** Deletes a key, or removes an array item, so that the change is tracked. */
export function del(target: object, key: any): void {
  const observer = observerOf(target)
  if (!isWritable(target, observer)) {
    if (__DEV__) warnUnwritable('del', target, key)
  } else if (isItem(target, key)) {
    target.splice(key, 1)
  } else if (hasFixedKeys(target, observer)) {
    if (__DEV__) warnFixedKeys('del', key)
  } else if (!isState(observer) || isProxy(observer)) {
    delete (target as Data)[key]
  } else if (hasOwn(target, key)) {
    removeKey(target as Data, observer, key)
  }
}

function removeKey(target: Data, observer: Observer, key: string): void {
  const keySource = sourceOfKey(target, key, observer instanceof ForeignObserver)
  delete target[key]
  if (__DEV__) debugWrite([keySource, observer.shape], { target, type: 'delete', key })
  const batch = startBatch()
  if (keySource) trigger(keySource)
  triggerKeyChange(observer, key)
  endBatch(batch)
}
