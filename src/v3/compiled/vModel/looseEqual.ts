import { isObject, tagOf } from '../../../runtimeContext/language'

/** How `v-model` compares a control's value with the model: objects by their content, and the rest by its text. */
export function looseEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a === 'symbol' || typeof b === 'symbol') return false
  if (!isObject(a) || !isObject(b)) return !isObject(a) && !isObject(b) && String(a) === String(b)
  if (tagOf(a) !== tagOf(b)) return false
  if (tagOf(a) === '[object Date]') return Number(a) === Number(b)
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && looseEqual(a[key], b[key]))
}
