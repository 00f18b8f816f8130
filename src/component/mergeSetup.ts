// The merge strategy of the `setup` option, for mixins and `extends`.

import { isRef } from '../reactivity/state/isRef'
import { isProxy } from '../reactivity/state/marks'
import {
  createFirstVisitTest,
  defineValue,
  forEachKey,
  hasOwn,
  isClassInstance,
  isFunction,
  isRecord,
  type AnyFunction,
  type Data,
} from '../runtimeContext/language'
import { toBindings } from './bindings'
import { isUsable } from './setup'

interface MergedSetup extends AnyFunction {
  parts?: AnyFunction[]
}

export function mergeSetup(earlier: unknown, later: unknown): unknown {
  if (!isFunction(earlier) || !isFunction(later)) return later || earlier
  // A global mixin arrives again through each constructor that a component extends.
  const parts = partsOf(earlier)
    .concat(partsOf(later))
    .filter((part, index, all) => all.indexOf(part) === index)
  if (parts.length === 1) return parts[0]

  const merged: MergedSetup = (props, context) => {
    const results = parts.map((part): unknown => part(props, context))
    const last = results[results.length - 1]
    return isFunction(last) ? last : results.filter(isUsable).reduce<Data>(addBindings, {})
  }
  merged.parts = parts
  return merged
}

function partsOf(setup: MergedSetup): AnyFunction[] {
  return setup.parts || [setup]
}

function addBindings(merged: Data, result: Data): Data {
  const bindings = toBindings(result)
  forEachKey(bindings, (key) => {
    fillIn(bindings[key], merged[key], createFirstVisitTest())
    defineValue(merged, key, bindings[key], true)
  })
  return merged
}

function isPlain(value: unknown): value is Data {
  return isRecord(value) && !isClassInstance(value) && !isRef(value) && !isProxy(value)
}

/** Gives the later of two plain objects the keys that only the earlier has. */
function fillIn(later: unknown, earlier: unknown, isFirstVisit: (value: object) => boolean): void {
  if (later === earlier || !isPlain(later) || !isPlain(earlier) || !Object.isExtensible(later) || !isFirstVisit(later))
    return
  forEachKey(earlier, (key) => {
    if (hasOwn(later, key)) fillIn(later[key], earlier[key], isFirstVisit)
    else defineValue(later, key, earlier[key], true)
  })
}
