// Deep copies: one that keeps requests apart, and one that holds only what can be sent to a browser.
// Kinds are told by their tags, since `nuxt dev` runs the app in another realm than its libraries.

import { isRaw, isRef, ref, toRaw, unref, type Data } from '../index'

export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

export function isPlainObject(value: unknown): value is Data {
  if (kindOf(value) !== 'Object') return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

export function defineKey(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true })
}

/** What a visitor returns for a value to leave out. */
const OMITTED = {}

type Visit = (value: unknown, key: string) => unknown

/** Copies a container, and records the copy before it fills it, so that cycles close. */
function copyContainer(source: object, copies: Map<unknown, unknown>, visit: Visit, prototype: object | null): unknown {
  const kind = kindOf(source)
  if (kind === 'Date') return new Date(+source)
  const copy =
    kind === 'Array' ? [] : kind === 'Map' ? new Map() : kind === 'Set' ? new Set() : Object.create(prototype)
  copies.set(source, copy)

  if (kind === 'Object') {
    for (const key of Object.keys(source)) {
      const value = visit((source as Data)[key], key)
      if (value !== OMITTED) defineKey(copy, key, value)
    }
  } else {
    let position = 0
    ;(source as Map<unknown, unknown>).forEach((item, key) => {
      const label = String(position++)
      const value = visit(item, label)
      if (kind === 'Array') copy[key as number] = value === OMITTED ? undefined : value
      else if (value === OMITTED) return
      else if (kind === 'Set') copy.add(value)
      else if ((key = visit(key, label)) !== OMITTED) copy.set(key, value)
    })
  }
  return copy
}

const isContainer = (value: unknown): value is object => /^(Object|Array|Map|Set|Date)$/.test(kindOf(value))

/** Instances keep their class. Functions, Vue instances and what is marked raw are shared. */
export function cloneDeep<T>(root: T): T {
  const copies = new Map<unknown, unknown>()
  const visit = (given: unknown): unknown => {
    const value = toRaw(given)
    if (isRef(value)) return 'effect' in value ? value : ref(visit(value.value))
    if (!isContainer(value) || isRaw(value) || (value as Data)._isVue) return value
    return copies.get(value) || copyContainer(value, copies, visit, Object.getPrototypeOf(value))
  }
  return visit(root) as T
}

function describe(value: unknown): string {
  if (typeof value !== 'object') return `a ${typeof value}`
  return `an instance of ${((value as object).constructor || Object).name || kindOf(value)}`
}

/** Nuxt's serialiser writes a RegExp as it is, where it could end the page's script. */
function defuse(pattern: RegExp): RegExp {
  const escapeBracket = (match: string): string => (match === '<' || match === '\\<' ? '\\x3C' : match)
  const isRisky = /<(\/|!--|script)/i.test(pattern.source)
  return isRisky ? new RegExp(pattern.source.replace(/\\[^]|\(\?<|</g, escapeBracket), pattern.flags) : pattern
}

/** Copies what Nuxt can serialise faithfully, and tells `onOmit`, if given, of the rest. */
export function toSendable(
  root: unknown,
  onOmit: (path: string, what: string, value: unknown) => void = () => {},
): unknown {
  const copies = new Map<unknown, unknown>()
  const path: string[] = []

  const copy = (value: unknown): unknown => {
    if (value === null || /^(undefined|string|number|boolean)$/.test(typeof value)) return value
    if (kindOf(value) === 'RegExp') return defuse(value as RegExp)
    if (isContainer(value) && (kindOf(value) !== 'Object' || isPlainObject(value))) {
      const known = copies.get(value) as Set<unknown> | undefined
      // Nuxt writes a syntax error for an empty collection that occurs twice.
      const isEmptyCollection = kindOf(value) !== 'Object' && (value as Set<unknown>).size === 0
      return (!isEmptyCollection && known) || copyContainer(value, copies, visit, Object.prototype)
    }
    const toJSON = (value as Data).toJSON
    if (typeof toJSON === 'function' && !(value as Data)._isVue) return copy(toJSON.call(value))
    onOmit(path.join('.'), describe(value), value)
    return OMITTED
  }

  const visit: Visit = (value, key) => {
    path.push(key)
    // In a script, that key would set the prototype; and Nuxt calls whatever it finds at `toJSON`.
    const isUnsafeKey = key === '__proto__' || key === 'toJSON'
    if (isUnsafeKey) onOmit(path.join('.'), 'a reserved key', value)
    const result = isUnsafeKey ? OMITTED : copy(toRaw(unref(value)))
    path.pop()
    return result
  }

  const result = copy(toRaw(root))
  return result === OMITTED ? undefined : result
}
