// `warnUntracked`: finds the writes that no accessor can see, by comparing an object with what it was
// at its last tracked change. Development builds only.

import { hasChanged, hasOwn, isArray, isRecord } from '../runtimeContext/language'
import { warnsUntracked } from '../runtimeContext/settings'
import { nextTick } from '../runtimeContext/vue'
import { warn } from '../runtimeContext/warn'
import { clock, type Source } from './graph'

interface Entry {
  target: object
  /** Its keys, or its items for an array. Missing from a tracked change until the next check. */
  snapshot?: unknown[]
  /** The source that was read last. While anybody watches it, the end of a flush checks the object. */
  source?: Source
  isListed?: boolean
  checkedIn?: number
  checkedAt?: number
  reported: string[]
}

let entries: WeakMap<object, Entry> | undefined
let listed: Entry[] = []
let round = 0
let isRoundOpen = false

/** Starts to audit an object that we convert. */
export function auditState(target: object): void {
  if (!warnsUntracked || !(isArray(target) || isRecord(target))) return
  entries ||= new WeakMap()
  entries.set(target, { target, snapshot: takeSnapshot(target), reported: [] })
}

export function auditRead(target: object, source: Source): void {
  const entry = entryOf(target)
  if (!entry) return
  entry.source = source
  list(entry)
  if (entry.checkedIn !== round) check(entry)
}

export function auditChange(target: object): void {
  const entry = entryOf(target)
  if (!entry) return
  entry.snapshot = entry.checkedAt = undefined
  list(entry)
}

/** Checks the watched objects once the coming flush has ended. */
export function auditAfterFlush(): void {
  if (isRoundOpen || !listed.length) return
  isRoundOpen = true
  nextTick(endRound)
}

function entryOf(target: object): Entry | undefined {
  return warnsUntracked && entries ? entries.get(target) : undefined
}

function list(entry: Entry): void {
  if (!entry.isListed) listed.push(entry)
  entry.isListed = true
  auditAfterFlush()
}

function endRound(): void {
  const due = listed
  listed = due.filter((entry) => (entry.isListed = warnsUntracked && !!entry.source && !!entry.source.firstSub))
  for (const entry of due) {
    const wasCheckedInFlush = entry.checkedIn === round && entry.checkedAt === clock
    if (warnsUntracked && !wasCheckedInFlush) check(entry)
  }
  round++
  isRoundOpen = false
}

function takeSnapshot(target: object): unknown[] {
  return isArray(target) ? Array.prototype.slice.call(target) : Object.keys(target)
}

function check(entry: Entry): void {
  const { target, snapshot } = entry
  entry.checkedIn = round
  entry.checkedAt = clock
  entry.snapshot = takeSnapshot(target)
  if (!isArray(target)) checkKeys(entry, (snapshot || []) as string[])
  else if (snapshot) checkItems(entry, target, snapshot)
}

function checkKeys(entry: Entry, before: string[]): void {
  const isAudited = (key: string): boolean => key[0] !== '_' && key[0] !== '$'
  for (const key of entry.snapshot as string[]) {
    const { writable, configurable } = Object.getOwnPropertyDescriptor(entry.target, key)!
    if (writable && configurable && isAudited(key)) {
      report(entry, `The key "${key}" was added to a reactive object by assignment`, `set(object, "${key}", value)`)
    }
  }
  for (const key of before) {
    if (!hasOwn(entry.target, key) && isAudited(key)) {
      report(entry, `The key "${key}" was removed from a reactive object with delete`, `del(object, "${key}")`)
    }
  }
}

function checkItems(entry: Entry, items: unknown[], before: unknown[]): void {
  let index = 0
  while (index < items.length && !hasChanged(items[index], before[index])) index++
  if (index < items.length) {
    const remedy = `set(array, ${index}, value) or array.splice(${index}, 1, value)`
    report(entry, `Index ${index} of a reactive array was assigned`, remedy)
  } else if (items.length !== before.length) {
    const remedy = `array.splice(${items.length}) or set(array, "length", ${items.length})`
    report(entry, 'The length of a reactive array was assigned', remedy)
  }
}

function report(entry: Entry, cause: string, remedy: string): void {
  if (entry.reported.indexOf(cause) >= 0) return
  entry.reported.push(cause)
  warn(`${cause}, which cannot be tracked. Use ${remedy}.`)
}
