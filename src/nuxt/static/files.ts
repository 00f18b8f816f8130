// The files of `useStatic`: their names and their text. docs/nuxt.md describes both.

import type { Data } from '../../index'
import { hash } from '../keys/hash'
import { fromTaggedJson, toTaggedJson } from '../values/taggedJson'

const STATIC_VERSION = 1
/** File systems allow 255 bytes, and hosts add endings of their own, such as `.gz`. */
const LONGEST_NAME = 200
/** What is left of a longer name, to make room for a hash. Both numbers are part of the format. */
const CUT_NAME = 180

const escapeUnit = (unit: string): string => `~${`000${unit.charCodeAt(0).toString(16)}`.slice(-4)}`

/** Flat, and safe on any host and on file systems that ignore case. `%` would be decoded by hosts. */
export function fileNameOf(key: string): string {
  const name = key.replace(/[^a-z0-9_-]/g, escapeUnit)
  return name.length > LONGEST_NAME ? `${name.slice(0, CUT_NAME)}~~${hash(key)}.json` : `${name}.json`
}

/** Takes what `toSendable` gave. */
export function writeStatic(key: string, value: unknown): string {
  return JSON.stringify({ version: STATIC_VERSION, key, value: toTaggedJson(value) })
}

/** Throws unless the text is this key's file, in a format that we know. */
export function readStatic(key: string, text: string): unknown {
  const file = JSON.parse(text) as Data
  if (file.version !== STATIC_VERSION || file.key !== key) throw new Error(`This is no useStatic file for "${key}".`)
  return fromTaggedJson(file.value)
}
