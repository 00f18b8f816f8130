import { isArray } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { Mode } from '../state/mode'
import type { Reactive, ShallowReactive } from '../state/types'
import { convert } from './convert'

function warnIfPrimitive(api: string, target: unknown): void {
  if (Object(target) !== target) warn(`${api}() cannot make ${String(target)} reactive. Pass an object, or use ref().`)
}

/** Makes an object, array or collection deeply reactive in place, and returns it. Refs at its keys unwrap. */
export function reactive<T extends object>(target: T): Reactive<T> {
  if (__DEV__) warnIfPrimitive('reactive', target)
  return convert(target) as Reactive<T>
}

/** Makes the top level of an object reactive in place, and returns it. Its values stay as they are. */
export function shallowReactive<T extends object = any>(target: T): ShallowReactive<T> {
  if (__DEV__) warnIfPrimitive('shallowReactive', target)
  return convert(target, isArray(target) ? Mode.Shallow | Mode.Indexed : Mode.Shallow)
}
