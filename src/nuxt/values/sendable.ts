// The deep copy that holds only what can be sent to a browser.

import { toRaw, unref, type Data } from '../../index'
import { copyContainer, OMITTED, type Copier } from './copyContainer'
import { isClassInstance, isCollection, isContainer, isVueInstance, kindOf } from './kinds'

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

/** Hears of a value that is left out: its path, what it is in words, and the value itself. */
export type OmissionListener = (path: string, what: string, value: unknown) => void

const isSendablePrimitive = (value: unknown): boolean =>
  value === null || /^(undefined|string|number|boolean)$/.test(typeof value)

/** In a script, `__proto__` would set the prototype; and Nuxt calls whatever it finds at `toJSON`. */
const isReservedKey = (key: string): boolean => key === '__proto__' || key === 'toJSON'

/** Copies what Nuxt can serialise faithfully, and tells `onOmit`, if given, of the rest. */
export function toSendable(root: unknown, onOmit?: OmissionListener): unknown {
  const copier: Copier = { copies: new Map(), copyItem }
  const path: string[] = []

  function omit(value: unknown, what: string): unknown {
    onOmit?.(path.join('.'), what, value)
    return OMITTED
  }

  function copy(value: unknown): unknown {
    if (isSendablePrimitive(value)) return value
    if (kindOf(value) === 'RegExp') return defuse(value as RegExp)
    if (isContainer(value) && !isClassInstance(value)) {
      // Nuxt writes a syntax error for an empty collection that occurs twice.
      const mayBeShared = !isCollection(value) || value.size > 0
      return (mayBeShared && copier.copies.get(value)) || copyContainer(value, Object.prototype, copier)
    }
    const { toJSON } = value as Data
    if (typeof toJSON === 'function' && !isVueInstance(value)) return copy(toJSON.call(value))
    return omit(value, describe(value))
  }

  function copyItem(item: unknown, key: string): unknown {
    path.push(key)
    const result = isReservedKey(key) ? omit(item, 'a reserved key') : copy(toRaw(unref(item)))
    path.pop()
    return result
  }

  const result = copy(toRaw(root))
  return result === OMITTED ? undefined : result
}
