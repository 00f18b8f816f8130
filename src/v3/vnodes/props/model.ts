// `v-model` on a component.

import type { MergedOptions } from '../../../runtimeContext/internals'
import { hasOwn, type Data } from '../../../runtimeContext/language'
import { handlerKeyOf, handlersOf } from './listeners'
import { camelize } from './names'

export function declaresProp(options: Pick<MergedOptions, 'props'> | undefined, key: string): boolean {
  return !!options?.props && hasOwn(options.props, camelize(key))
}

function toNumberIfPossible(value: unknown): unknown {
  const number = parseFloat(value as string)
  return isNaN(number) ? value : number
}

/** Applies the `trim` and `number` of a `v-model` to a value. */
export function applyModelModifiers(modifiers: Data, value: unknown): unknown {
  const trimmed = modifiers.trim && typeof value === 'string' ? value.trim() : value
  return modifiers.number ? toNumberIfPossible(trimmed) : trimmed
}

/** Gives Vue 3's `v-model` to a Vue 2 component under the names that it knows, such as `value` and `input`. */
export function renameModel(options: MergedOptions, props: Data): Data {
  const { prop = 'value', event = 'input' } = options.model || {}
  const hasModel = 'modelValue' in props || 'onUpdate:modelValue' in props
  if (!hasModel || prop === 'modelValue' || declaresProp(options, 'modelValue')) return props
  const { modelValue, modelModifiers, 'onUpdate:modelValue': listener, ...rest } = props
  // With no listener it is no `v-model`, and may be an attribute that the component passes on.
  if (!listener && !declaresProp(options, prop)) return props
  if ('modelValue' in props) rest[prop] = modelValue
  const update = (value: unknown): void =>
    handlersOf(listener).forEach((handler) => handler(applyModelModifiers(modelModifiers as Data, value)))
  // The model hears first, so that another listener finds it up to date.
  const key = handlerKeyOf(event)
  rest[key] = [modelModifiers ? update : listener, rest[key]]
  return rest
}
