// Makes objects reactive: in place, deeply and at once.

import { isArray, isClassInstance, isCollection, isObject, isRecord, type Data } from '../../runtimeContext/language'
import { isLegacy } from '../../runtimeContext/settings'
import { isVNode } from '../../runtimeContext/vue'
import { untracked } from '../bridge/bridge'
import { auditState } from '../debug/audit'
import { markForeignProxy } from '../state/marks'
import { Mode } from '../state/mode'
import { hasRefMark, Observer, observerOf, shapeOf, type AnyObserver } from '../state/observer'
import { arrayMethods } from './arrays'
import { collectionMethods, CollectionObserver } from './collections'
import { defineReactiveKey, wrapAccessor } from './keys'
import { defineOverlay } from './overlay'

const arrayOverlay = /*#__PURE__*/ defineOverlay(/*#__PURE__*/ arrayMethods(convertChild))
const collectionOverlay = /*#__PURE__*/ defineOverlay(/*#__PURE__*/ collectionMethods(convertChild))

export function convert<T>(value: T, mode?: number): T {
  const first = isObject(value) && claim(value, mode || Mode.Deep)
  if (first) {
    // A list of work instead of recursion, for state of any depth.
    const waiting = [first]
    for (let observer; (observer = waiting.pop());) fill(observer, waiting)
  }
  return value
}

export function convertChild(value: unknown, owner: AnyObserver): void {
  if (isObject(value) && convertsChild(value, owner)) convert(value, childMode(owner))
}

function convertsChild(value: object, owner: AnyObserver): boolean {
  if (owner.mode! & Mode.Shallow) return false
  // Programs keep foreign objects in collections, and count on their being left alone.
  return !(owner instanceof CollectionObserver && (isLegacy || (isRecord(value) && isClassInstance(value))))
}

function childMode(owner: AnyObserver): number {
  return isLegacy && (isArray(owner.value) || owner.mode! & Mode.KeepsRefs) ? Mode.KeepsRefs : Mode.Deep
}

/** Tells whether we can give an object an observer. */
export function isConvertible(value: object): boolean {
  if (!Object.isExtensible(value)) return false
  if (isArray(value)) return true
  return isRecord(value) ? !value._isVue && !hasRefMark(value) && !isVNode(value) : isCollection(value)
}

/** Gives an object our observer, unless it has one or must not. What it holds is `fill`'s job. */
function claim(value: object, mode: number): Observer | undefined {
  const existing = observerOf(value)
  if (existing instanceof Observer) {
    if (isLegacy && existing.mode === Mode.KeepsRefs && mode === Mode.Deep) startUnwrapping(existing)
    return
  }
  if ((existing && (existing.mode! & Mode.Raw || mode & Mode.Shallow)) || !isConvertible(value)) return

  const observer = isArray(value) || isRecord(value) ? new Observer(value, mode) : new CollectionObserver(value, mode)
  if ((value as Data).__ob__ !== observer) return void markForeignProxy(value)
  if (existing) {
    // Vue converted it first, and its accessors go on using their old observer's Dep.
    observer.shapeDep = existing.dep
    observer.shape = shapeOf(existing)
    observer.vmCount = existing.vmCount
  } else if (__DEV__) {
    auditState(value)
  }
  return observer
}

function fill(observer: Observer, waiting: Observer[]): void {
  const target = observer.value
  const wasVues = !!observer.shapeDep
  if (isArray(target)) {
    for (let i = 0; i < target.length; i++) claimChild(target[i], observer, waiting)
    Object.setPrototypeOf(target, arrayOverlay(wasVues ? Array.prototype : Object.getPrototypeOf(target)))
  } else if (observer instanceof CollectionObserver) {
    if ('forEach' in target) (target as Set<unknown>).forEach((value) => claimChild(value, observer, waiting))
    Object.setPrototypeOf(target, collectionOverlay(Object.getPrototypeOf(target)))
  } else {
    for (const key of Object.keys(target)) {
      const descriptor = Object.getOwnPropertyDescriptor(target, key)!
      let value: unknown = descriptor.value
      if (!descriptor.configurable) {
        // It cannot be redefined, but what it holds can be converted.
      } else if (descriptor.writable) {
        defineReactiveKey(observer, key, value, convertChild)
      } else if (descriptor.get) {
        // Only an accessor that can be written stands for stored state; the others compute theirs.
        if (descriptor.set) value = untracked(descriptor.get.bind(target))
        wrapAccessor(observer, key, descriptor, wasVues, convertChild)
      }
      claimChild(value, observer, waiting)
    }
  }
}

function claimChild(value: unknown, owner: Observer, waiting: Observer[]): void {
  const observer = isObject(value) && convertsChild(value, owner) && claim(value, childMode(owner))
  if (observer) waiting.push(observer)
}

/** In legacy mode, an object from an array starts to unwrap its refs when it enters state directly. */
function startUnwrapping(observer: Observer): void {
  const target = observer.value
  const values = isRecord(target) ? untracked(() => Object.keys(target).map((key) => target[key])) : []
  observer.mode = Mode.Deep
  values.forEach((value) => convert(value))
}
