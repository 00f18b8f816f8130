// JSON that keeps what a payload keeps. docs/nuxt.md describes it, as the `value` of a static file.

import type { Data } from '../../index'
import { defineKey, isCollection, isObject, kindOf } from '../kinds'

interface Tagged {
  $: string
  value?: any
}

const tagged = ($: string, value?: unknown): Tagged => ({ $, value })

function encodeNumber(value: number): unknown {
  const isNegativeZero = value === 0 && 1 / value < 0
  if (isNegativeZero) return tagged('Number', '-0')
  return isFinite(value) ? value : tagged('Number', String(value))
}

/** Takes what `toSendable` gave, and returns what `JSON.stringify` can write without loss. */
export function toTaggedJson(root: unknown): unknown {
  const ids = new Map<unknown, number>()

  function encodeFields(source: Data): unknown {
    const fields: Data = {}
    for (const key of Object.keys(source)) fields[key] = encode(source[key])
    return '$' in fields ? tagged('Object', fields) : fields
  }

  function encodeContainer(source: unknown): unknown {
    const kind = kindOf(source)
    const items: unknown[] = []
    if (Array.isArray(source)) {
      for (const item of source) items.push(encode(item))
      return items
    }
    if (!isCollection(source)) return encodeFields(source as Data)
    source.forEach((item: unknown, key: unknown) => {
      items.push(kind === 'Map' ? [encode(key), encode(item)] : encode(item))
    })
    return tagged(kind, items)
  }

  function encode(value: unknown): unknown {
    if (value === undefined) return tagged('undefined')
    if (typeof value === 'number') return encodeNumber(value)
    if (!isObject(value)) return value
    if (kindOf(value) === 'Date') return tagged('Date', encodeNumber(+value))
    if (kindOf(value) === 'RegExp') return tagged('RegExp', [value.source, value.flags])
    if (ids.has(value)) return tagged('seen', ids.get(value))
    ids.set(value, ids.size)
    return encodeContainer(value)
  }

  return encode(root)
}

export function fromTaggedJson(root: unknown): unknown {
  const seen: unknown[] = []

  /** A container is numbered before it is filled, as it was when it was written. */
  function open<T>(container: T, fill: (container: T) => void): T {
    seen.push(container)
    fill(container)
    return container
  }

  const decodeFields = (fields: Data): Data =>
    open({}, (object) => Object.keys(fields).forEach((key) => defineKey(object, key, decode(fields[key]))))

  function decodeTagged({ $: tag, value }: Tagged): unknown {
    switch (tag) {
      case 'Object':
        return decodeFields(value)
      case 'seen':
        return seen[value]
      case 'Number':
        return Number(value)
      case 'Date':
        return new Date(decode(value) as number)
      case 'RegExp':
        return new RegExp(value[0], value[1])
      case 'Set':
        return open(new Set(), (items) => value.forEach((item: unknown) => items.add(decode(item))))
      case 'Map':
        return open(new Map(), (map) => value.forEach(([key, item]: unknown[]) => map.set(decode(key), decode(item))))
    }
  }

  function decode(node: unknown): unknown {
    if (Array.isArray(node)) return open<unknown[]>([], (list) => node.forEach((item) => list.push(decode(item))))
    if (!isObject(node)) return node
    return '$' in node ? decodeTagged(node as unknown as Tagged) : decodeFields(node)
  }

  return decode(root)
}
