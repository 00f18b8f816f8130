import { isArray } from '../../runtimeContext/language'
import { observerOf } from '../state/lookup'
import { Mode } from '../state/mode'
import type { Reactive, ShallowReactive, UnwrapRef } from '../state/types'
import { warnIfPrimitive } from '../state/warnings'
import { convert } from './convert'
import { trackIndexes } from './indexes'
import { ownerOf } from './owner'

// The two types are the same once `T` is known. Generic code that was written for vca names the second.
/** Makes an object, array or collection deeply reactive in place, and returns it. Refs at its keys unwrap. */
export function reactive<T extends object>(target: T): Reactive<T> & UnwrapRef<T> {
  if (__DEV__) warnIfPrimitive('reactive', target)
  return convert(target) as Reactive<T> & UnwrapRef<T>
}

/** Makes the top level of an object reactive in place, and returns it. Its values stay as they are. */
export function shallowReactive<T extends object = any>(target: T): ShallowReactive<T> {
  if (__DEV__) warnIfPrimitive('shallowReactive', target)
  if (!isArray(target) || observerOf(target)) return convert(target, Mode.Shallow)
  const owner = ownerOf(convert(target, Mode.Shallow | Mode.Indexed))
  if (owner) trackIndexes(target, owner)
  return target
}
