// Takes the secret headers out of a set of headers, in each form that such a set has.

import type { Data } from '../../index'
import { defineKey, isObject, isPlainObject, kindOf } from '../kinds'
import { hasHttpFields, HEADER_KEYS } from './shapes'

const SECRET_HEADER =
  /(^|[-_])(authorization|cookie|secret|password|api[-_]?key|(auth|access|refresh|session|security|private)[-_]?token)$/i

const isSecret = (name: unknown): boolean => typeof name === 'string' && SECRET_HEADER.test(name)

/** The cookies of a response are known without any field beside them: a list, or a text of the form `name=value`. */
export function isSetCookie(name: string, value: unknown): boolean {
  if (!/^set-cookie$/i.test(name)) return false
  return Array.isArray(value) || (typeof value === 'string' && /^[^\s=]+=/.test(value))
}

/** An instance of a class for headers, such as fetch's `Headers`. */
export function isHeadersInstance(value: unknown): boolean {
  return /Headers$/.test(kindOf(value))
}

/** Gives a plain object of the headers that are no secret. */
export function publicHeaders(headers: Data): Data {
  const fields: Data = {}
  const add = (value: unknown, name: string): void => {
    if (!isSecret(name) && typeof value !== 'function') defineKey(fields, name, value)
  }
  if (typeof headers.forEach === 'function') headers.forEach(add)
  else Object.keys(headers).forEach((name) => add(headers[name], name))
  return fields
}

/** In `rawHeaders`, names and values take turns. Another list holds pairs, or objects with a `name`. */
function publicList(key: string, list: unknown[]): unknown[] {
  if (key === 'rawHeaders') return list.filter((_, index) => !isSecret(list[index - (index % 2)]))
  return list.filter((item) => !(Array.isArray(item) ? isSecret(item[0]) : isObject(item) && isSecret(item.name)))
}

/** Returns the set itself if it holds no secret. */
function withoutSecrets(key: string, headers: unknown): unknown {
  if (Array.isArray(headers)) {
    const kept = publicList(key, headers)
    return kept.length < headers.length ? kept : headers
  }
  if (kindOf(headers) === 'Map') {
    const entries = Array.from(headers as Map<unknown, unknown>)
    return entries.some(([name]) => isSecret(name)) ? new Map(entries.filter(([name]) => !isSecret(name))) : headers
  }
  return isPlainObject(headers) && Object.keys(headers).some(isSecret) ? publicHeaders(headers) : headers
}

/** Gives the fields to put in place of an object's headers, if those stand beside a status, a method or a URL. */
export function replacedHeadersOf(holder: Data): Data {
  const replaced: Data = {}
  for (const key of HEADER_KEYS) {
    if (!holder[key] || !hasHttpFields(holder)) continue
    const kept = withoutSecrets(key, holder[key])
    if (kept !== holder[key]) replaced[key] = kept
  }
  return replaced
}
