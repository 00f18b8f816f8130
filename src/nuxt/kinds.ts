// Kinds of values are told by their tags, since `nuxt dev` runs the app in another realm than its libraries.

import { isRef, type Data } from '../index'

/** Gives `Object`, `Array`, `Map`, `Date` and so on. An instance of the app's own class is an `Object`. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null
}

export function isPlainObject(value: unknown): value is Data {
  if (kindOf(value) !== 'Object') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

export function isClassInstance(value: unknown): value is Data {
  return kindOf(value) === 'Object' && !isPlainObject(value)
}

export function isCollection(value: unknown): value is Map<unknown, unknown> | Set<unknown> {
  return /^(Map|Set)$/.test(kindOf(value))
}

export function isContainer(value: unknown): value is object {
  return /^(Object|Array|Map|Set|Date)$/.test(kindOf(value))
}

/** A ref has `_isVue` too, since that keeps Vue from observing it. */
export function isVueInstance(value: unknown): boolean {
  return isObject(value) && !!value._isVue && !isRef(value)
}

/** Some libraries make their errors without calling `Error`, which leaves them without its tag. */
export function isError(value: unknown): boolean {
  if (kindOf(value) === 'Error') return true
  return isObject(value) && !isPlainObject(value as unknown) && typeof value.stack === 'string' && 'message' in value
}

/** One of Node's streams, which includes its sockets, requests and responses. */
export function isStream(value: unknown): boolean {
  return isObject(value) && typeof value.pipe === 'function' && typeof value.on === 'function'
}

export function isSameValue(a: unknown, b: unknown): boolean {
  const areBothNaN = a !== a && b !== b
  return a === b || areBothNaN
}

export function hasOwn(target: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(target, key)
}

/** Unlike an assignment, it takes `__proto__` for a key like any other. */
export function defineKey(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}
