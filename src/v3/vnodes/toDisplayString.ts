import { isArray, isFunction, isObject, isRecord, tagOf } from '../../runtimeContext/language'
import { unref } from '../../index'

const describeSymbol = (value: unknown): unknown => (typeof value === 'symbol' ? value.toString() : value)

/** Spells out what JSON would show as an empty object, or leave out. */
function toJsonValue(_key: string, given: unknown): unknown {
  const value = unref(given)
  if (tagOf(value) === '[object Map]') {
    const map = value as Map<unknown, unknown>
    const entries = Array.from(map, ([key, item]) => [`${describeSymbol(key)} =>`, item])
    return { [`Map(${map.size})`]: Object.fromEntries(entries) }
  }
  if (tagOf(value) === '[object Set]') {
    const set = value as Set<unknown>
    return { [`Set(${set.size})`]: Array.from(set, describeSymbol) }
  }
  return isObject(value) && !isArray(value) && !isRecord(value) ? String(value) : describeSymbol(value)
}

/** Returns the text that Vue 3 shows for a value in `{{ }}`. */
export function toDisplayString(given: unknown): string {
  const value = unref(given)
  if (value == null) return ''
  const hasOwnText = isObject(value) && isFunction(value.toString) && value.toString !== Object.prototype.toString
  const isData = isArray(value) || (isObject(value) && !hasOwnText)
  return isData ? JSON.stringify(value, toJsonValue, 2) : String(value)
}
