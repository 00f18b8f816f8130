// `warnUntracked`: finds the writes that no accessor can see, by comparing an object with what it was
// at its last tracked change. Development builds only.

import { hasChanged, hasOwn, isArray, isRecord, type Data } from '../../runtimeContext/language'
import { warnsUntracked } from '../../runtimeContext/settings'
import { nextTick } from '../../runtimeContext/vue'
import { warn } from '../../runtimeContext/warn'
import { clock, type Source } from '../graph/graph'
import { Mode } from '../state/mode'

interface Entry {
  target: object
  /** Its keys, or its items for an array. Missing from a tracked change until the next check. */
  snapshot?: unknown[]
  takenAt: number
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

/** Starts to audit an object. One from before the audit began, or one of Vue's, starts at its first tracked read. */
export function auditState(target: object): Entry | undefined {
  if (!warnsUntracked || !(isArray(target) || isRecord(target))) return
  const entry = { target, snapshot: takeSnapshot(target), takenAt: clock, reported: [] }
  ;(entries ||= new WeakMap()).set(target, entry)
  return entry
}

export function auditRead(target: object, source: Source): void {
  if (!warnsUntracked) return
  const entry = entryOf(target) || (isPlainState(target) && auditState(target))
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

function observerOf(target: object): { mode?: number; vmCount: number; shape?: Source } {
  return (target as Data).__ob__ as never
}

/** Views, props and root `$data` have keys that we or Vue add by design. */
function isPlainState(target: object): boolean {
  const { mode, vmCount } = observerOf(target)
  return !vmCount && !(mode! & (Mode.Raw | Mode.Readonly | Mode.Props))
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
  const { target } = entry
  // Vue tells nobody but the shape of its own changes.
  const { shape } = observerOf(target)
  const snapshot = shape && shape.changedAt > entry.takenAt ? undefined : entry.snapshot
  entry.checkedIn = round
  entry.checkedAt = entry.takenAt = clock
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
