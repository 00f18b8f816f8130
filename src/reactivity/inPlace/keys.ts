// The accessors that make one key of an object reactive. They are closures, and so survive being
// inherited or copied to another object.

import { defineAccessor, hasChanged, isArray, isObject, type Data } from '../../runtimeContext/language'
import { onBridge, runTracked, untracked } from '../bridge/bridge'
import { activeSub } from '../bridge/outlet'
import { debugRead, debugWrite } from '../debug/debug'
import { endBatch, Flag, link, Source, startBatch, trigger, type Subscriber } from '../graph/graph'
import { isRef } from '../state/isRef'
import { Mode } from '../state/mode'
import { hasRefMark, trackValue, type AnyObserver } from '../state/observer'
import type { Ref } from '../state/types'

/** Makes a value that an object is about to hold reactive, as that object's mode allows. */
export type ConvertChild = (value: unknown, owner: AnyObserver) => void

function unwrapsRefs(owner: AnyObserver): boolean {
  return !(owner.mode! & (Mode.Shallow | Mode.KeepsRefs))
}

function present(value: object, owner: AnyObserver, sub: Subscriber | undefined): unknown {
  if (hasRefMark(value)) return unwrapsRefs(owner) ? (value as Ref).value : value
  if (sub) trackValue(value, sub)
  return value
}

function writesThrough(held: unknown, next: unknown, owner: AnyObserver): held is Ref {
  return isRef(held) && !isRef(next) && unwrapsRefs(owner)
}

export function defineReactiveKey(owner: AnyObserver, key: PropertyKey, value: unknown, convert: ConvertChild): void {
  let source: Source | undefined
  defineAccessor(
    owner.value,
    key,
    () => {
      const sub = activeSub()
      if (sub !== undefined) {
        link((source ||= new Source()), sub)
        if (__DEV__) debugRead(sub, owner.value, 'get', key, source)
      }
      return isObject(value) ? present(value, owner, sub) : value
    },
    (next) => {
      const oldValue = value
      if (writesThrough(oldValue, next, owner)) {
        oldValue.value = next
      } else if (hasChanged(next, oldValue)) {
        convert(next, owner)
        value = next
        if (__DEV__) debugWrite([source], { target: owner.value, type: 'set', key, newValue: next, oldValue })
        if (source) trigger(source)
      }
    },
  )
}

/** Adds ref unwrapping to an accessor that exists already: the user's, or Vue's, which tracks for itself. */
export function wrapAccessor(
  owner: AnyObserver,
  key: string,
  { get, set }: PropertyDescriptor,
  isVueAccessor: boolean,
  convert: ConvertChild,
): void {
  const target = owner.value
  const source = isVueAccessor ? undefined : new Source()
  const read = (): unknown => get!.call(target)
  let arrayReadIn = 0

  defineAccessor(
    target,
    key,
    () => {
      const sub = activeSub()
      if (sub && source) link(source, sub)
      // Vue walks a whole array on each tracked read, which would make an indexed loop quadratic.
      const value = sub && arrayReadIn === sub.runId ? untracked(read) : read()
      if (sub && isVueAccessor && isArray(value)) arrayReadIn = sub.runId
      if (__DEV__ && sub) debugRead(sub, target, 'get', key)
      return isObject(value) ? present(value, owner, sub) : value
    },
    (next) => {
      const oldValue = untracked(read)
      if (writesThrough(oldValue, next, owner)) {
        oldValue.value = next
      } else if (set) {
        convert(next, owner)
        const batch = startBatch()
        try {
          set.call(target, next)
          if (source && hasChanged(next, oldValue)) trigger(source)
        } finally {
          endBatch(batch)
        }
      }
    },
  )
}

/** A subscriber that reads one key, once. */
interface Probe extends Subscriber {
  target: object
  key: PropertyKey
}

function readKey(probe: Probe): unknown {
  return (probe.target as Data)[probe.key as string]
}

function runProbe(probe: Probe): void {
  try {
    runTracked(probe, readKey, probe)
  } catch {
    // The value is of no interest here, and so neither is its failure.
  }
}

/** Finds the source behind a key, if it has one: an accessor tracks its own source before anything else. */
export function sourceOfKey(target: object, key: PropertyKey): Source | undefined {
  const probe: Probe = {
    flags: Flag.Walking,
    checkedAt: 0,
    runId: 0,
    firstDep: undefined,
    lastDep: undefined,
    target,
    key,
  }
  onBridge(runProbe, probe)
  return probe.firstDep && probe.firstDep.source
}
