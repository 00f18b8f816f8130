// The deep copy that holds only what can be sent to a browser.

import { toRaw, unref, type Data } from '../../index'
import { copyContainer, OMITTED, type Copier } from './copyContainer'
import { isSetCookie, replacedHeadersOf } from '../secrets/headers'
import { isClientRequest } from '../secrets/shapes'
import { isClassInstance, isCollection, isContainer, isObject, kindOf } from '../kinds'
import { publicFormOf } from './publicForm'
import { holdsService } from './services'
import { toTaggedJson } from './taggedJson'

function describe(value: unknown): string {
  if (!isObject(value)) return `a ${typeof value}`
  if (isClientRequest(value)) return 'an HTTP request, or the settings of one'
  const instance = `an instance of ${value.constructor?.name || kindOf(value)}`
  return isClassInstance(value) ? `${instance} that holds a function, a stream or a Vue instance` : instance
}

/** Nuxt's serialiser writes a RegExp as it is, where it could end the page's script. */
function defuse(pattern: RegExp): RegExp {
  const escapeBracket = (match: string): string => (match === '<' || match === '\\<' ? '\\x3C' : match)
  const isRisky = /<(\/|!--|script)/i.test(pattern.source)
  return isRisky ? new RegExp(pattern.source.replace(/\\[^]|\(\?<|</g, escapeBracket), pattern.flags) : pattern
}

/** Hears of a value that is left out: its path, what it is in words, and the value itself. */
export type OmissionListener = (path: string, what: string, value: unknown) => void

const isSendablePrimitive = (value: unknown): boolean =>
  value === null || /^(undefined|string|number|boolean)$/.test(typeof value)

/** In a script, `__proto__` would set the prototype; and Nuxt calls whatever it finds at `toJSON`. */
const isReservedKey = (key: string): boolean => key === '__proto__' || key === 'toJSON'

/** Copies one value, whose path starts at a label. It gives `OMITTED` for a value that cannot be sent. */
export type Sender = (value: unknown, label: string) => unknown

/** An object that a sender meets twice, also in separate calls, has one copy. */
export function createSender(onOmit?: OmissionListener): Sender {
  const copier: Copier = { copies: new Map(), copyItem }
  const publicForms = new Map<unknown, unknown>()
  const models = new Set<unknown>()
  const path: string[] = []

  function omit(value: unknown, what: string): unknown {
    onOmit?.(path.filter(Boolean).join('.'), what, value)
    return OMITTED
  }

  /** One form for each object, or a cycle through it would never close. */
  function formOf(value: Data): unknown {
    if (publicForms.has(value)) return publicForms.get(value)
    const form = publicFormOf(value)
    if (form !== value) publicForms.set(value, form)
    return form
  }

  function copyObject(value: Data): unknown {
    const isService = isClassInstance(value) && holdsService(value, models)
    if (!isContainer(value) || isService || isClientRequest(value)) return omit(value, describe(value))
    // Nuxt writes a syntax error for an empty collection that occurs twice.
    const mayBeShared = !isCollection(value) || value.size > 0
    if (mayBeShared && copier.copies.has(value)) return copier.copies.get(value)
    const copied = copyContainer(value, Object.prototype, copier) as Data
    return Object.assign(copied, replacedHeadersOf(copied))
  }

  function copy(value: unknown): unknown {
    if (isSendablePrimitive(value)) return value
    if (!isObject(value)) return omit(value, describe(value))
    if (kindOf(value) === 'RegExp') return defuse(value as unknown as RegExp)
    const isBuiltIn = isContainer(value) && kindOf(value) !== 'Object'
    const form = isBuiltIn ? value : formOf(value)
    // What `toJSON` gave may be anything, and may itself lead to a request.
    return form === value ? copyObject(value) : copy(form)
  }

  function copyItem(item: unknown, key: string): unknown {
    if (isSetCookie(key, item)) return OMITTED
    path.push(key)
    const result = isReservedKey(key) ? omit(item, 'a reserved key') : copy(toRaw(unref(item)))
    path.pop()
    return result
  }

  return copyItem
}

/** Copies what Nuxt can serialise faithfully and a browser may see, and tells `onOmit`, if given, of the rest. */
export function toSendable(value: unknown, onOmit?: OmissionListener): unknown {
  const copy = createSender(onOmit)(value, '')
  return copy === OMITTED ? undefined : copy
}

/** A text that two values share if the browser would get the same for both. */
export function fingerprintOf(value: unknown): string {
  return JSON.stringify(toTaggedJson(toSendable(value)))
}

export function isSameData(a: unknown, b: unknown): boolean {
  return fingerprintOf(a) === fingerprintOf(b)
}
