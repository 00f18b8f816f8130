// One level of a deep copy. The caller decides what becomes of each item.

import type { Data } from '../../index'
import { defineKey, kindOf } from '../kinds'

/** What `copyItem` returns for an item to leave out. An array keeps its place, as `undefined`. */
export const OMITTED = {}

export interface Copier {
  /** The copy of each container so far. A copy is recorded before it is filled, so that cycles close. */
  copies: Map<unknown, unknown>
  copyItem(item: unknown, label: string): unknown
}

/** Copies an object's own keys into an empty object that the caller has made. */
export function copyFields(source: Data, copy: Data, { copyItem }: Copier): Data {
  for (const key of Object.keys(source)) {
    const value = copyItem(source[key], key)
    if (value !== OMITTED) defineKey(copy, key, value)
  }
  return copy
}

function copyArray(source: unknown[], copy: unknown[], { copyItem }: Copier): void {
  source.forEach((item, index) => {
    const value = copyItem(item, String(index))
    copy[index] = value === OMITTED ? undefined : value
  })
}

function copySet(source: Set<unknown>, copy: Set<unknown>, { copyItem }: Copier): void {
  let position = 0
  source.forEach((item) => {
    const value = copyItem(item, String(position++))
    if (value !== OMITTED) copy.add(value)
  })
}

function copyMap(source: Map<unknown, unknown>, copy: Map<unknown, unknown>, { copyItem }: Copier): void {
  let position = 0
  source.forEach((item, sourceKey) => {
    const label = String(position++)
    const value = copyItem(item, label)
    const key = value === OMITTED ? OMITTED : copyItem(sourceKey, label)
    if (key !== OMITTED) copy.set(key, value)
  })
}

/** The prototype is for the copy of an object. */
export function copyContainer(source: object, prototype: object | null, copier: Copier): unknown {
  const fill = <T>(copy: T, copyItems: (source: T, copy: T, copier: Copier) => void): T => {
    copier.copies.set(source, copy)
    copyItems(source as T, copy, copier)
    return copy
  }
  switch (kindOf(source)) {
    case 'Date':
      return new Date(+source)
    case 'Array':
      return fill<unknown[]>([], copyArray)
    case 'Set':
      return fill(new Set(), copySet)
    case 'Map':
      return fill(new Map(), copyMap)
    default:
      return fill(Object.create(prototype), copyFields)
  }
}
