// `warnUntracked`: finds the writes that no accessor can see, by comparing an object with what it was
// at its last tracked change. Development builds only.

import { hasChanged, hasOwn, isArray, isRecord } from '../../runtimeContext/language'
import { settings } from '../../runtimeContext/settings'
import { nextTick } from '../../runtimeContext/vue'
import { warn } from '../../runtimeContext/warn'
import { untracked } from '../bridge/bridge'
import { time, type Source } from '../graph/graph'

/** The observer of an object. */
export interface AuditedState {
  readonly value: object
  readonly shape: Source | undefined
}

interface Entry {
  state: AuditedState
  /** Its keys, or its items for an array. Missing from a tracked change until the next check. */
  snapshot?: unknown[]
  takenAt: number
  /** The source that was read last. While anybody watches it, the object stays on the rota. */
  source?: Source
  isOnRota?: boolean
  checkedIn?: number
  checkedAt?: number
  reported: string[]
}

/** How many keys and items one tick compares as they are read, and again as it ends. That keeps a tick short. */
const SHARE_PER_TICK = 2000

const entries = /*#__PURE__*/ new WeakMap<object, Entry>()

/** The objects to check when a flush ends. In a large app each end takes the next few, and none is left out. */
const rota = {
  due: [] as Entry[],
  /** The first of those that has not had its turn. */
  index: 0,
  /** The entries that have had their turn, and stay for the next time round. */
  done: [] as Entry[],
  round: 0,
  isRoundOpen: false,
  /** What is left of this tick's share. One large array can overdraw it, which later ticks pay back. */
  credit: SHARE_PER_TICK,
}

/** Starts to audit an object. One from before the audit began, or one of Vue's, starts at its first tracked read. */
export function auditState(state: AuditedState): Entry | undefined {
  const target = state.value
  if (!settings.warnUntracked || !(isArray(target) || isRecord(target))) return
  const entry = { state, snapshot: takeSnapshot(target), takenAt: time.now, reported: [] }
  entries.set(target, entry)
  return entry
}

export function auditRead(state: AuditedState, source: Source): void {
  if (!settings.warnUntracked) return
  const entry = entryOf(state) || auditState(state)
  if (!entry) return
  entry.state = state
  entry.source = source
  enrol(entry)
  if (entry.checkedIn !== rota.round && rota.credit > 0) check(entry)
}

export function auditChange(state: AuditedState): void {
  const entry = entryOf(state)
  if (!entry) return
  entry.snapshot = entry.checkedAt = undefined
  enrol(entry)
}

/** Checks watched objects once the coming flush has ended. */
export function auditAfterFlush(): void {
  if (rota.isRoundOpen || !rota.due.length) return
  rota.isRoundOpen = true
  nextTick(endRound)
}

function entryOf(state: AuditedState): Entry | undefined {
  return settings.warnUntracked ? entries.get(state.value) : undefined
}

function enrol(entry: Entry): void {
  if (!entry.isOnRota) rota.due.push(entry)
  entry.isOnRota = true
  auditAfterFlush()
}

function earnCredit(): void {
  rota.credit = Math.min(rota.credit + SHARE_PER_TICK, SHARE_PER_TICK)
}

function endRound(): void {
  earnCredit()
  for (; rota.index < rota.due.length && rota.credit > 0; rota.credit--) {
    const entry = rota.due[rota.index++]
    const wasCheckedInFlush = entry.checkedIn === rota.round && entry.checkedAt === time.now
    if (settings.warnUntracked && !wasCheckedInFlush) check(entry)
    entry.isOnRota = !!settings.warnUntracked && !!entry.source && !!entry.source.firstSub
    if (entry.isOnRota) rota.done.push(entry)
  }
  if (rota.index === rota.due.length) {
    rota.due = rota.done
    rota.done = []
    rota.index = 0
  }
  earnCredit()
  rota.round++
  rota.isRoundOpen = false
}

function takeSnapshot(target: object): unknown[] {
  return isArray(target) ? untracked(() => Array.prototype.concat.call([], target)) : Object.keys(target)
}

function check(entry: Entry): void {
  const { value: target, shape } = entry.state
  // Vue tells nobody but the shape of its own changes.
  const hasChangedShape = shape && shape.changedAt > entry.takenAt
  const before = hasChangedShape ? undefined : entry.snapshot
  entry.checkedIn = rota.round
  entry.checkedAt = entry.takenAt = time.now
  entry.snapshot = takeSnapshot(target)
  rota.credit -= entry.snapshot.length + 1
  if (!isArray(target)) checkKeys(entry, (before || []) as string[])
  else if (before) checkItems(entry, entry.snapshot, before)
}

function checkKeys(entry: Entry, before: string[]): void {
  const isAudited = (key: string): boolean => key[0] !== '_' && key[0] !== '$'
  for (const key of entry.snapshot as string[]) {
    const { writable, configurable } = Object.getOwnPropertyDescriptor(entry.state.value, key)!
    if (writable && configurable && isAudited(key)) {
      report(entry, `The key "${key}" was added to a reactive object by assignment`, `set(object, "${key}", value)`)
    }
  }
  for (const key of before) {
    if (!hasOwn(entry.state.value, key) && isAudited(key)) {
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
