// Joins the layers of a component's head.

import type { Data } from '../../index'
import { isPlainObject } from '../kinds'

/** A later tag replaces an earlier one with its `hid`. */
function joinTags(earlier: Data[], later: Data[]): Data[] {
  const isReplaced = (tag: Data): boolean => !!tag?.hid && later.some((other) => other?.hid === tag.hid)
  return earlier.filter((tag) => !isReplaced(tag)).concat(later)
}

function mergeValues(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(earlier) && Array.isArray(later)) return joinTags(earlier, later)
  if (isPlainObject(earlier) && isPlainObject(later)) return { ...earlier, ...later }
  return later
}

/** A later layer wins. Lists and attributes are joined. */
export function mergeHeads(layers: (Data | undefined)[]): Data {
  const head: Data = {}
  for (const layer of layers) {
    for (const key of Object.keys(layer || {})) {
      const value = layer![key]
      if (value !== undefined && key !== '__proto__') head[key] = mergeValues(head[key], value)
    }
  }
  return head
}
