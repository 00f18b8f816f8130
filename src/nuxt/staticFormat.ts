// The files of `useStatic`: their names, and JSON that keeps what a payload keeps. See docs/nuxt.md.

import type { Data } from '../index'
import { defineKey, kindOf } from './copy'
import { hash } from './keys'

const STATIC_VERSION = 1
const LONGEST_NAME = 200

/** Flat, and safe on any host and on file systems that ignore case. `%` would be decoded by hosts. */
export function fileNameOf(key: string): string {
  const name = key.replace(/[^a-z0-9_-]/g, (unit) => `~${`000${unit.charCodeAt(0).toString(16)}`.slice(-4)}`)
  return `${name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 20)}~~${hash(key)}` : name}.json`
}

/** Takes what `toSendable` gave. */
export function writeStatic(key: string, root: unknown): string {
  const ids = new Map<unknown, number>()
  const tagged = ($: string, value?: unknown): Data => ({ $, value })

  const encode = (value: unknown): unknown => {
    const kind = kindOf(value)
    if (value === undefined) return tagged('undefined')
    if (value === 0 && 1 / value < 0) return tagged('Number', '-0')
    if (typeof value === 'number' && !isFinite(value)) return tagged('Number', String(value))
    if (typeof value !== 'object' || !value) return value
    if (kind === 'Date') return tagged(kind, encode(+value))
    if (kind === 'RegExp') return tagged(kind, [(value as RegExp).source, (value as RegExp).flags])
    if (ids.has(value)) return tagged('seen', ids.get(value))
    ids.set(value, ids.size)

    const items: unknown[] = []
    if (kind === 'Array') {
      for (const item of value as unknown[]) items.push(encode(item))
      return items
    }
    if (kind === 'Object') {
      const fields: Data = {}
      for (const name of Object.keys(value)) fields[name] = encode((value as Data)[name])
      return '$' in fields ? tagged(kind, fields) : fields
    }
    ;(value as Map<unknown, unknown>).forEach((item, name) =>
      items.push(kind === 'Map' ? [encode(name), encode(item)] : encode(item)),
    )
    return tagged(kind, items)
  }

  return JSON.stringify({ version: STATIC_VERSION, key, value: encode(root) })
}

/** Throws unless the text is this key's file, in a format that we know. */
export function readStatic(key: string, text: string): unknown {
  const file = JSON.parse(text) as Data
  if (file.version !== STATIC_VERSION || file.key !== key) throw new Error(`This is no useStatic file for "${key}".`)
  const seen: unknown[] = []
  const remember = <T>(container: T): T => (seen.push(container), container)

  const decodeFields = (fields: Data): Data => {
    const object = remember({})
    for (const name of Object.keys(fields)) defineKey(object, name, decode(fields[name]))
    return object
  }

  const decode = (node: unknown): unknown => {
    if (typeof node !== 'object' || !node) return node
    if (Array.isArray(node))
      return node.reduce((list: unknown[], item) => (list.push(decode(item)), list), remember([]))
    if (!('$' in node)) return decodeFields(node as Data)
    const { $: tag, value } = node as { $: string; value: any }
    if (tag === 'Object') return decodeFields(value)
    if (tag === 'seen') return seen[value]
    if (tag === 'Number') return Number(value)
    if (tag === 'Date') return new Date(decode(value) as number)
    if (tag === 'RegExp') return new RegExp(value[0], value[1])
    if (tag === 'Set')
      return (value as unknown[]).reduce((set: Set<unknown>, item) => set.add(decode(item)), remember(new Set()))
    if (tag === 'Map') {
      return (value as unknown[][]).reduce(
        (map, entry) => map.set(decode(entry[0]), decode(entry[1])),
        remember(new Map()),
      )
    }
  }

  return decode(file.value)
}
