// The parts of modern JavaScript that we need and ES5 lacks.

/** An object with unknown keys and values. */
export type Data = Record<string, unknown>
/** Any function. `any` is the only parameter type that every function accepts. */
export type AnyFunction = (...args: any[]) => any

/** The greatest length of an array, which is one more than its greatest index. */
const MAX_LENGTH = 0xffffffff

export const isArray = Array.isArray

export function noop(): void {}

export function isObject(value: unknown): value is Data {
  return typeof value === 'object' && value !== null
}

export function isFunction(value: unknown): value is AnyFunction {
  return typeof value === 'function'
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && isFunction(value.then)
}

/** The built-in kind of a value, such as `[object Map]`. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value)
}

/** True of object literals and class instances, and false of arrays, Dates, DOM nodes and the like. */
export function isRecord(value: unknown): value is Data {
  return tagOf(value) === '[object Object]'
}

export function isCollection(value: unknown): boolean {
  return /^\[object (Weak)?(Map|Set)]$/.test(tagOf(value))
}

export function isClassInstance(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype !== null && Object.getPrototypeOf(prototype) !== null
}

export function hasOwn(target: object, key: PropertyKey): boolean {
  return Object.prototype.hasOwnProperty.call(target, key)
}

/** The opposite of `Object.is`. */
export function hasChanged(a: unknown, b: unknown): boolean {
  if (a === b) return a === 0 && 1 / a !== 1 / (b as number) // 0 and -0
  const areBothNaN = a !== a && b !== b
  return !areBothNaN
}

/** Defines a key outright, so that no setter runs: not even that of `__proto__`. */
export function defineValue(target: object, key: PropertyKey, value: unknown, enumerable?: boolean): void {
  Object.defineProperty(target, key, { value, enumerable: !!enumerable, writable: true, configurable: true })
}

/** Defines a hidden key for good. The shorter descriptor makes it quicker than `defineValue`. */
export function defineConstant(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value })
}

export function defineAccessor<T>(target: object, key: PropertyKey, get: () => T, set?: (value: T) => void): void {
  Object.defineProperty(target, key, { get, set, enumerable: true, configurable: true })
}

/** Defines an accessor that does not show among the keys. */
export function defineHiddenAccessor(target: object, key: string, get: AnyFunction, set?: AnyFunction): void {
  Object.defineProperty(target, key, { get, set, configurable: true })
}

/** Defines a hidden getter that gives way to a value assigned to it, as an inherited value would. */
export function defineFallback(target: object, key: string, get: AnyFunction): void {
  defineHiddenAccessor(target, key, get, function (this: object, value: unknown) {
    defineValue(this, key, value, true)
  })
}

/** Gives `target` a key that reads and writes the same key of `holder`. */
export function forwardKey(target: object, key: string, holder: object): void {
  defineAccessor(
    target,
    key,
    () => (holder as Data)[key],
    (value) => ((holder as Data)[key] = value),
  )
}

export function forEachKey(target: object, visit: (key: string) => void): void {
  Object.keys(target).forEach(visit)
}

/** Lists the names and symbols of an object's own keys, the hidden ones too. */
export function ownKeys(target: object): (string | symbol)[] {
  const names: (string | symbol)[] = Object.getOwnPropertyNames(target)
  return Object.getOwnPropertySymbols ? names.concat(Object.getOwnPropertySymbols(target)) : names
}

/** The descriptor of a key that an object is known to own or inherit. */
export function findDescriptor(target: object, key: string): PropertyDescriptor {
  return Object.getOwnPropertyDescriptor(target, key) || findDescriptor(Object.getPrototypeOf(target), key)
}

/** Tells whether a key names an item of an array. */
export function isIndex(key: unknown): boolean {
  const index = typeof key === 'symbol' ? NaN : Number(key)
  return index >>> 0 === index && index !== MAX_LENGTH && String(index) === String(key)
}

/** Like `Object.assign`, for one source and string keys. */
export function assign<T extends object, S extends object>(target: T, source: S | undefined): T & S {
  for (const key in source) {
    if (hasOwn(source, key) && key !== '__proto__') (target as Data)[key] = source[key]
  }
  return target as T & S
}

/** Returns a test that is true the first time it is given an object, for walks that may meet cycles. */
export function createFirstVisitTest(): (value: object) => boolean {
  let seen: Set<object> | undefined
  return (value) => {
    seen ||= new Set()
    if (seen.has(value)) return false
    seen.add(value)
    return true
  }
}

/** Makes an iterator pass each value through a function as it gives it. */
export function mapIterator(iterator: Iterator<unknown>, map: (value: unknown) => unknown): Iterator<unknown> {
  const next = iterator.next
  iterator.next = () => {
    const step = next.call(iterator)
    if (!step.done) step.value = map(step.value)
    return step
  }
  return iterator
}
