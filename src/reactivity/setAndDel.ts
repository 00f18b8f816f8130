// Adding and removing keys, which no accessor can see.

import { defineValue, hasOwn, isArray, type Data } from '../runtimeContext/language'
import { warn } from '../runtimeContext/warn'
import { isRef } from './baseRef'
import { convertChild } from './convert'
import { debugWrite } from './debug'
import { endBatch, startBatch, trigger } from './graph'
import { defineReactiveKey, sourceOfKey } from './keys'
import { Mode } from './mode'
import { hasMode, observerOf, triggerShape, type AnyObserver } from './observer'

function isIndex(key: unknown): boolean {
  return /^(0|[1-9]\d*)$/.test(String(key))
}

function stateObserverOf(target: object): AnyObserver | undefined {
  const observer = observerOf(target)
  if (observer && !(observer.mode! & Mode.Raw)) return observer
}

function refusesWrites(api: string, target: object, key: unknown): boolean {
  const isPrimitive = Object(target) !== target
  const isView = hasMode(target, Mode.Readonly)
  if (__DEV__ && isPrimitive) warn(`${api}() cannot change "${String(key)}" of ${target}. Pass an object or an array.`)
  if (__DEV__ && isView) warn(`${api}() cannot change "${String(key)}" of a readonly view. Change its source.`)
  return isPrimitive || isView
}

function hasFixedKeys(api: string, target: object, key: unknown): boolean {
  const observer = observerOf(target)
  const isFixed = observer ? observer.vmCount > 0 : !!(target as Data)._isVue && !isRef(target)
  if (__DEV__ && isFixed) {
    warn(`${api}() cannot add or remove "${String(key)}" on an instance or its root $data. Declare it in data().`)
  }
  return isFixed
}

function triggerKeyChange(observer: AnyObserver, key: PropertyKey): void {
  observer.changedKey = key
  triggerShape(observer)
  observer.changedKey = undefined
}

/** Sets a key, an array index or an array's `length` so that the change is tracked. Returns the value. */
export function set<T>(target: object, key: any, value: T): T {
  if (refusesWrites('set', target, key)) return value
  const observer = stateObserverOf(target)

  if (isArray(target) && isIndex(key)) {
    if (key > target.length) target.length = key
    target.splice(key, 1, value)
    return value
  }

  const descriptor = Object.getOwnPropertyDescriptor(target, key)
  const exists = !!descriptor || (key in target && !(key in Object.prototype))
  // A key that plain assignment added is not reactive yet.
  const isUnconverted =
    observer && descriptor && descriptor.writable && descriptor.enumerable && descriptor.configurable
  if (exists && !isUnconverted) {
    ;(target as Data)[key] = value
    if (observer && key === 'length' && isArray(target)) triggerShape(observer)
  } else if (exists || !hasFixedKeys('set', target, key)) {
    if (observer) {
      convertChild(value, observer)
      defineReactiveKey(observer, key, value, convertChild)
      if (__DEV__) debugWrite([observer.shape], { target, type: 'add', key, newValue: value })
      triggerKeyChange(observer, key)
    } else if (key in Object.prototype) {
      defineValue(target, key, value, true)
    } else {
      ;(target as Data)[key] = value
    }
  }
  return value
}

/** Deletes a key, or removes an array item, so that the change is tracked. */
export function del(target: object, key: any): void {
  if (refusesWrites('del', target, key)) return
  if (isArray(target) && isIndex(key)) return void target.splice(key, 1)
  if (hasFixedKeys('del', target, key) || !hasOwn(target, key)) return

  const observer = stateObserverOf(target)
  const keySource = observer && sourceOfKey(target, key)
  delete (target as Data)[key]
  if (!observer) return
  if (__DEV__) debugWrite([keySource, observer.shape], { target, type: 'delete', key })
  const batch = startBatch()
  if (keySource) trigger(keySource)
  triggerKeyChange(observer, key)
  endBatch(batch)
}
