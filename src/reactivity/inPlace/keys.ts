// The accessors that make one key of an object reactive. They are closures, and so survive being
// inherited or copied to another object.

import { defineAccessor, hasChanged, isObject } from '../../runtimeContext/language'
import { activeSub, firstSourceOf, isDeepWatcherReading } from '../bridge/activeSub'
import { untracked } from '../bridge/bridge'
import { walkingOncePerRun } from '../bridge/vueGetter'
import { debugRead, debugWrite } from '../debug/hooks'
import { reportKeptRef } from '../debug/legacy'
import { endBatch, link, Source, startBatch, trigger } from '../graph/graph'
import { isRef } from '../state/isRef'
import { Mode } from '../state/mode'
import { auditObserver } from '../state/observer'
import { trackValue } from '../state/shapes'
import type { Ref } from '../state/types'
import type { Owner } from './owner'

/** Passed to one of our getters, this asks for the key's source in place of its value. */
const SOURCE_REQUEST = {}

type KeyGetter = (request?: object) => unknown

function mayUnwrap(value: unknown, owner: Owner): value is Ref {
  return isObject(value) && !(owner.mode & Mode.Shallow) && isRef(value)
}

function placeOfKeptRef(owner: Owner): string {
  return owner.mode & Mode.InArray ? 'an object in an array' : 'what Vue.set() or $set() added'
}

function unwrap(ref: Ref, owner: Owner, key: PropertyKey): unknown {
  if (!(owner.mode & Mode.KeepsRefs)) return ref.value
  if (__DEV__ && !isDeepWatcherReading()) reportKeptRef(key, placeOfKeptRef(owner))
  return ref
}

function writesThrough(next: unknown, owner: Owner, key: PropertyKey): boolean {
  if (isRef(next)) return false
  if (__DEV__ && owner.mode & Mode.KeepsRefs) reportKeptRef(key, placeOfKeptRef(owner))
  return !(owner.mode & Mode.KeepsRefs)
}

export function defineReactiveKey(owner: Owner, key: PropertyKey, value: unknown): void {
  let source: Source | undefined
  // Settled at each write, so that a read asks nothing of the value.
  let holdsRef = mayUnwrap(value, owner)

  const get: KeyGetter = (request) => {
    if (request === SOURCE_REQUEST) return source
    const sub = activeSub()
    if (sub !== undefined) {
      link((source ||= new Source()), sub)
      if (__DEV__) {
        auditObserver(owner, source)
        debugRead(sub, owner.value, 'get', key)
      }
      if (!holdsRef && isObject(value)) trackValue(value, sub)
    }
    return holdsRef ? unwrap(value as Ref, owner, key) : value
  }

  defineAccessor(owner.value, key, get, (next) => {
    const oldValue = value
    if (holdsRef && writesThrough(next, owner, key)) {
      ;(oldValue as Ref).value = next
    } else if (hasChanged(next, oldValue)) {
      owner.convertChild(next)
      value = next
      holdsRef = mayUnwrap(next, owner)
      if (__DEV__) debugWrite([source], { target: owner.value, type: 'set', key, newValue: next, oldValue })
      if (source) trigger(source)
    }
  })
}

/** Adds ref unwrapping to an accessor that exists already: the user's, or Vue's, which tracks for itself. */
export function wrapAccessor(owner: Owner, key: string, inner: PropertyDescriptor, isVueAccessor: boolean): void {
  const target = owner.value
  const source = isVueAccessor ? undefined : new Source()
  const read = (): unknown => inner.get!.call(target)
  const readTracked = isVueAccessor ? walkingOncePerRun(read) : read

  const get: KeyGetter = (request) => {
    if (request === SOURCE_REQUEST) return source || firstSourceOf(read)
    const sub = activeSub()
    if (sub && source) link(source, sub)
    const value = readTracked()
    if (__DEV__ && sub) debugRead(sub, target, 'get', key)
    if (mayUnwrap(value, owner)) return unwrap(value, owner, key)
    if (sub && isObject(value)) trackValue(value, sub)
    return value
  }

  defineAccessor(target, key, get, (next) => {
    const oldValue = untracked(read)
    if (mayUnwrap(oldValue, owner) && writesThrough(next, owner, key)) {
      oldValue.value = next
    } else if (inner.set) {
      owner.convertChild(next)
      const batch = startBatch()
      try {
        inner.set.call(target, next)
        if (source && hasChanged(next, oldValue)) trigger(source)
      } finally {
        endBatch(batch)
      }
    }
  })
}

/**
 * Finds the source behind a key, if anybody has read it, and evaluates no ref that it holds. Only our getters
 * take a parameter. Any other is called only if it may be Vue's, which tracks its own Dep first.
 */
export function sourceOfKey(target: object, key: PropertyKey, mayBeVues?: boolean): Source | undefined {
  const descriptor = Object.getOwnPropertyDescriptor(target, key)
  const get: KeyGetter | undefined = descriptor && descriptor.get
  if (get && get.length === 1) {
    const source = untracked(get, SOURCE_REQUEST)
    return source instanceof Source ? source : undefined
  }
  if (get && mayBeVues) return firstSourceOf(() => get.call(target))
}
