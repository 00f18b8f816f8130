// Adding and removing keys, which no accessor can see.

import { defineValue, hasOwn, isArray, type Data } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { debugWrite } from '../debug/debug'
import { endBatch, startBatch, trigger } from '../graph/graph'
import { isRef } from '../state/isRef'
import { Mode } from '../state/mode'
import { observerOf, triggerShape, type AnyObserver } from '../state/observer'
import { convertChild } from './convert'
import { defineReactiveKey, sourceOfKey } from './keys'

function isItem(target: object, key: unknown): target is unknown[] {
  return isArray(target) && /^(0|[1-9]\d*)$/.test(String(key))
}

function isWritable(target: object, observer: AnyObserver | undefined): boolean {
  return observer ? !(observer.mode! & Mode.Readonly) : Object(target) === target
}

function hasFixedKeys(target: object, observer: AnyObserver | undefined): boolean {
  return observer ? observer.vmCount > 0 : !!(target as Data)._isVue && !isRef(target)
}

function isState(observer: AnyObserver | undefined): observer is AnyObserver {
  return !!observer && !(observer.mode! & Mode.Raw)
}

function triggerKeyChange(observer: AnyObserver, key: PropertyKey): void {
  observer.changedKey = key
  triggerShape(observer)
  observer.changedKey = undefined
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
  const observer = observerOf(target)
  if (!isWritable(target, observer)) {
    if (__DEV__) warnUnwritable('set', target, key)
  } else if (isItem(target, key)) {
    if (key > target.length) target.length = key
    target.splice(key, 1, value)
  } else {
    setKey(target as Data, observer, key, value)
  }
  return value
}

function setKey(target: Data, observer: AnyObserver | undefined, key: string, value: unknown): void {
  const isKnown = key in target
  const descriptor = isKnown && Object.getOwnPropertyDescriptor(target, key)
  const exists = descriptor || (isKnown && !(key in Object.prototype))
  // A key that plain assignment added is not reactive yet.
  const needsAccessor = descriptor ? descriptor.writable && descriptor.enumerable && descriptor.configurable : !exists
  if (!exists && hasFixedKeys(target, observer)) {
    if (__DEV__) warnFixedKeys('set', key)
  } else if (needsAccessor && isState(observer)) {
    convertChild(value, observer)
    defineReactiveKey(observer, key, value, convertChild)
    if (__DEV__) debugWrite([observer.shape], { target, type: 'add', key, newValue: value })
    triggerKeyChange(observer, key)
  } else if (isKnown && !exists) {
    defineValue(target, key, value, true)
  } else {
    target[key] = value
    if (key === 'length' && isArray(target) && isState(observer)) triggerShape(observer)
  }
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
  } else if (hasOwn(target, key)) {
    if (isState(observer)) removeKey(target as Data, observer, key)
    else delete (target as Data)[key]
  }
}

function removeKey(target: Data, observer: AnyObserver, key: string): void {
  const keySource = sourceOfKey(target, key)
  delete target[key]
  if (__DEV__) debugWrite([keySource, observer.shape], { target, type: 'delete', key })
  const batch = startBatch()
  if (keySource) trigger(keySource)
  triggerKeyChange(observer, key)
  endBatch(batch)
}
