// What a component wrote to its `useMeta` refs, and how that travels from the server to the browser.

import { reactive, type Data } from '../../index'
import { isObject, isPlainObject } from '../kinds'
import { isSameData, toSendable } from '../values/sendable'

/** It is keyed like vue-meta's head. */
export type WrittenHead = Data

/** What the server sends. Its `setup` ran in the browser too, but what came later, such as a fetch, did not. */
export interface SentHead {
  inSetup?: WrittenHead
  later?: WrittenHead
}

const LISTS = ['meta', 'link', 'style', 'script', 'noscript', '__dangerouslyDisableSanitizers']
const RECORDS = ['htmlAttrs', 'headAttrs', 'bodyAttrs', '__dangerouslyDisableSanitizersByTagID']
const SINGLES = ['title', 'titleTemplate', 'base', 'changed', 'afterNavigation']

export function createWrittenHead(): WrittenHead {
  const written: WrittenHead = {}
  for (const key of LISTS) written[key] = []
  for (const key of RECORDS) written[key] = {}
  for (const key of SINGLES) written[key] = undefined
  return reactive(written)
}

function isUntouched(key: string, value: unknown): boolean {
  return value === undefined || (SINGLES.indexOf(key) < 0 && isObject(value) && !Object.keys(value).length)
}

function pick(head: WrittenHead, isWanted: (key: string) => boolean): WrittenHead | undefined {
  const keys = Object.keys(head).filter(isWanted)
  const picked: WrittenHead = {}
  for (const key of keys) picked[key] = head[key]
  return keys.length ? picked : undefined
}

/** Leaves out the keys that are as they started, which must not mask the layers below. */
export function touchedPartOf(head: WrittenHead): WrittenHead | undefined {
  return pick(head, (key) => !isUntouched(key, head[key]))
}

export function copyForSending(written: WrittenHead): WrittenHead | undefined {
  return touchedPartOf(toSendable(written) as WrittenHead)
}

/** Gives the keys that have changed since a copy was made. */
export function changesSince(copy: WrittenHead | undefined, written: WrittenHead): WrittenHead | undefined {
  const now = toSendable(written) as WrittenHead
  return pick(now, (key) => (copy && key in copy ? !isSameData(copy[key], now[key]) : !isUntouched(key, now[key])))
}

/** Makes to the browser's value the changes that led from the server's `before` to its `after`. */
function replay(own: unknown, before: unknown, after: unknown): unknown {
  if (Array.isArray(own) && Array.isArray(before) && Array.isArray(after)) {
    const wasAppendedTo = isSameData(before, after.slice(0, before.length))
    return wasAppendedTo ? own.concat(after.slice(before.length)) : after
  }
  if (!isPlainObject(own) || !isPlainObject(before) || !isPlainObject(after)) return after
  const kept = pick(own, (name) => name in after || !(name in before))
  return { ...kept, ...pick(after, (name) => !isSameData(before[name], after[name])) }
}

/** What the browser's `setup` wrote wins over what the server's wrote, and what the server wrote later over both. */
export function restoreHead(written: WrittenHead, { inSetup = {}, later = {} }: SentHead): void {
  for (const key of Object.keys(inSetup)) {
    if (isUntouched(key, written[key])) written[key] = inSetup[key]
  }
  for (const key of Object.keys(later)) {
    // The browser's equal value may hold callbacks, which were not sent.
    if (!isSameData(written[key], later[key])) written[key] = replay(written[key], inSetup[key], later[key])
  }
}
