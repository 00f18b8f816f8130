// The dependency graph. It knows nothing of Vue, and none of its walks recurse.
//
// A write stamps its source with the present time. A subscriber is stale when one of its sources
// has a stamp later than the subscriber's last check. Watched subscribers are also marked at the time
// of the write, so that a clean one needs no check. A computed that nobody watches is in no source's
// list, and so can be collected; it relies on the stamps alone.
//
// Two habits of the hot paths, here and in the bridge, are for speed. They compare with `undefined`,
// since V8 is slow to test an object for truth. And `__NOINLINE__` stops minifiers from turning a
// function that has one caller into a closure, which would be made anew at each call.

export const enum Flag {
  /** The node is a computed: both a source and a subscriber. */
  Derived = 1 << 0,
  /** The subscriber is in its sources' lists. */
  Watched = 1 << 1,
  /** A direct source has changed. */
  Dirty = 1 << 2,
  /** Something behind a computed source has changed; the computed itself may not have. */
  Pending = 1 << 3,
  Running = 1 << 4,
  Checking = 1 << 5,
  /** The computed's result holds for the present time on the clock only. */
  Volatile = 1 << 6,
  /** The computed's getter threw. */
  Failed = 1 << 7,
  /** The listener has acted on a mark already, and needs to hear of no more. */
  Queued = 1 << 8,
  Paused = 1 << 9,
  /** A deep walk is running, and chooses for itself which shapes to track. */
  Walking = 1 << 10,
  /** The subscriber hears of no write. So it is while it runs, for the sake of its own writes. */
  Muted = 1 << 11,
  /** The source wants to know when its last subscriber leaves: see `TransientSource`. */
  Transient = 1 << 12,
  /** The subscriber counts on hearing of the shape of each value that it is handed, even of a Proxy. */
  HearsShapes = 1 << 13,
  /** The computed has written what it read, and so runs again at its next read. Its readers are not told. */
  Outdated = 1 << 14,

  Stale = Dirty | Pending,
  Busy = Running | Checking,
  /** All the flags of a computed whose value can be used as it is. */
  WatchedAndClean = Derived | Watched,
}

/** Something that can be read and changed: a ref, a key of an object, or an object's shape. */
export class Source {
  flags = 0
  changedAt = 0
  /** When `triggerRef` last made it count as changed. */
  forcedAt = 0
  /** The run that read it last, which makes a repeated read free. */
  readIn = 0
  firstSub: Link | undefined = undefined
  lastSub: Link | undefined = undefined
}

export interface TransientSource extends Source {
  /** Answers true if it has been dropped, and so will never be triggered again. It must run no user code. */
  release(): boolean
}

export interface Subscriber {
  flags: number
  checkedAt: number
  runId: number
  firstDep: Link | undefined
  /** During a run, the last link that the run has confirmed. */
  lastDep: Link | undefined
}

/** A subscriber at the edge of the graph. */
export interface Listener extends Subscriber {
  /**
   * Called in the middle of marking, so it must run no user code: see `afterMarking`. If it sets `Queued`,
   * it hears no more until it has run, been found clean, or called `dropMark`.
   */
  onMarked(): void
}

export interface DerivedNode extends Source, Subscriber {
  /** The wave of marks that its subscribers last heard of through it. */
  notifiedWave: number
  /** During a check, the link by which the check arrived. */
  via: Link | undefined
  /** Clears `notifiedWave`, runs the getter, and stamps the node if the result changed. It never throws. */
  evaluate(): void
}

/**
 * One edge, which is in two lists at once:
 *
 *     source.firstSub ⇄ link ⇄ link    (prevSub, nextSub; only while `sub` is watched)
 *     sub.firstDep    → link → link    (nextDep; in the order of reading)
 */
export interface Link {
  source: Source
  sub: Subscriber
  nextDep: Link | undefined
  prevSub: Link | undefined
  nextSub: Link | undefined
}

export interface Task {
  /** It never throws. */
  perform(): void
}

/** The graph's clock. Only this file moves it. */
export const time = {
  now: 1,
  /** When `triggerRef` was last called. */
  lastForcedAt: 0,
  lastRunId: 0,
}

/** Within one wave, marking stops at a computed that has passed a mark on already. */
const marking = {
  wave: 1,
  nextWave: 1,
  /** The stack of links that `markPending` has to come back to. */
  branches: [] as (Link | undefined)[],
}

/** The tasks that wait for a write, or a batch of writes, to end. The list keeps its storage, so it has a count. */
const backlog = { tasks: [] as (Task | undefined)[], count: 0, batchDepth: 0 }

// Reading

export function nextRunId(): number {
  return ++time.lastRunId
}

/** Records a read. A run mostly reads what the last one did, in the same order, so links are reused. */
export function link(source: Source, sub: Subscriber): void {
  if (source.readIn === sub.runId) return
  source.readIn = sub.runId
  const tail = sub.lastDep
  const next = tail !== undefined ? tail.nextDep : sub.firstDep
  if (next !== undefined && next.source === source) sub.lastDep = next
  else /*#__NOINLINE__*/ insertLink(source, sub, tail, next)
}

function insertLink(source: Source, sub: Subscriber, tail: Link | undefined, next: Link | undefined): void {
  const added: Link = { source, sub, nextDep: next, prevSub: undefined, nextSub: undefined }
  if (tail) tail.nextDep = added
  else sub.firstDep = added
  sub.lastDep = added
  if (sub.flags & Flag.Watched && attach(added)) cascade(source as DerivedNode, attach)
}

export function startRun(sub: Subscriber): void {
  sub.runId = ++time.lastRunId
  sub.lastDep = undefined
  sub.flags = (sub.flags & ~Flag.Stale) | Flag.Running | Flag.Muted
}

export function endRun(sub: Subscriber, startedAt: number): void {
  const tail = sub.lastDep
  if (tail === undefined || tail.nextDep !== undefined) dropUnconfirmed(sub)
  if (time.now !== startedAt) /*#__NOINLINE__*/ refreshSources(sub)
  sub.flags &= ~(Flag.Running | Flag.Muted)
  sub.checkedAt = time.now
}

/** After a run that wrote something, so that what its own writes did to a computed is not news to it later. */
function refreshSources(sub: Subscriber): void {
  for (let dep = sub.firstDep; dep; dep = dep.nextDep) {
    if (!(dep.source.flags & Flag.Volatile)) refreshIfDerived(dep.source)
  }
}

/** Calls back at each change of a source, for good. The callback runs as `onMarked` does. */
export function listen(source: Source, onMarked: () => void): Listener {
  const listener: Listener = {
    flags: Flag.Watched,
    checkedAt: 0,
    runId: ++time.lastRunId,
    firstDep: undefined,
    lastDep: undefined,
    onMarked,
  }
  link(source, listener)
  return listener
}

/** Ends all of a subscriber's subscriptions for good. */
export function unlink(sub: Subscriber): void {
  sub.lastDep = undefined
  dropUnconfirmed(sub)
  sub.flags &= ~Flag.Watched
}

function dropUnconfirmed(sub: Subscriber): void {
  const tail = sub.lastDep
  let dep = tail ? tail.nextDep : sub.firstDep
  if (!dep) return
  if (tail) tail.nextDep = undefined
  else sub.firstDep = undefined
  if (!(sub.flags & Flag.Watched)) return
  for (; dep; dep = dep.nextDep) {
    if (detach(dep)) cascade(dep.source as DerivedNode, detach)
  }
}

/** Puts a link in its source's list. True if that gave a computed its first subscriber. */
function attach(dep: Link): boolean {
  const source = dep.source
  const tail = source.lastSub
  dep.prevSub = tail
  source.lastSub = dep
  if (tail) tail.nextSub = dep
  else source.firstSub = dep
  if (tail || !(source.flags & Flag.Derived)) return false
  // It has heard of no write since its last check.
  source.flags |= (source as DerivedNode).checkedAt === time.now ? Flag.Watched : Flag.Watched | Flag.Pending
  return true
}

/** Takes a link out of its source's list. True if that was a computed's last subscriber. */
function detach(dep: Link): boolean {
  const { source, prevSub, nextSub } = dep
  if (prevSub) prevSub.nextSub = nextSub
  else source.firstSub = nextSub
  if (nextSub) nextSub.prevSub = prevSub
  else source.lastSub = prevSub
  dep.prevSub = dep.nextSub = undefined
  if (source.firstSub) return false
  // An unwatched computed may still hold a source that is dropped. The stamp sends it to get a new one.
  if (source.flags & Flag.Transient && (source as TransientSource).release()) source.changedAt = advanceClock()
  if (!(source.flags & Flag.Derived)) return false
  source.flags &= ~Flag.Watched
  return true
}

/** Attaches or detaches the links of a computed, and of each computed that this affects in turn. */
function cascade(start: DerivedNode, step: (dep: Link) => boolean): void {
  let waiting: DerivedNode[] | undefined
  for (let node: DerivedNode | undefined = start; node; node = waiting && waiting.pop()) {
    for (let dep = node.firstDep; dep; dep = dep.nextDep) {
      if (step(dep)) (waiting ||= []).push(dep.source as DerivedNode)
    }
  }
}

// Checking

export function needsCheck(node: DerivedNode): boolean {
  const flags = node.flags
  if (flags & Flag.Busy) return false // a cycle, which reads the last value
  if (flags & Flag.Stale) return true
  const hearsEveryChange = (flags & (Flag.Watched | Flag.Volatile)) === Flag.Watched
  return !hearsEveryChange && node.checkedAt !== time.now
}

export function refresh(node: DerivedNode): void {
  settle(node, (node.flags & Flag.Dirty) !== 0 || checkSources(node))
}

export function refreshIfDerived(source: Source): void {
  if (source.flags & Flag.Derived && needsCheck(source as DerivedNode)) refresh(source as DerivedNode)
}

/** Tells whether a listener must run again, and clears its marks if not. */
export function isStale(listener: Listener): boolean {
  if (listener.flags & Flag.Dirty || checkSources(listener)) return true
  listener.flags &= ~Flag.Pending
  listener.checkedAt = time.now
  return false
}

/** The quick form of `isStale`, which runs no getter. It clears the marks if it can tell that nothing has changed. */
export function isKnownClean(listener: Listener): boolean {
  if (listener.flags & Flag.Dirty) return false
  for (let dep = listener.firstDep; dep !== undefined; dep = dep.nextDep) {
    const source = dep.source
    if (source.changedAt > listener.checkedAt) return false
    if (source.flags & Flag.Derived && source.flags !== Flag.WatchedAndClean) return false
  }
  listener.flags &= ~(Flag.Pending | Flag.Queued)
  listener.checkedAt = time.now
  return true
}

function settle(node: DerivedNode, isOutdated: boolean): void {
  if (isOutdated || node.flags & Flag.Volatile) {
    node.evaluate()
  } else {
    node.notifiedWave = 0
    node.flags &= ~Flag.Pending
    node.checkedAt = time.now
  }
}

/**
 * Brings computed sources up to date in the order they were read, and stops at the first change:
 * what was read after it may be behind a condition that no longer holds.
 */
function checkSources(root: Subscriber): boolean {
  let sub = root
  let dep = root.firstDep
  let changed = false
  const startedAt = time.now
  root.flags |= Flag.Checking
  for (;;) {
    if (dep !== undefined && !changed) {
      const source = dep.source as DerivedNode
      if (source.flags & Flag.Derived && needsCheck(source)) {
        source.flags |= Flag.Checking
        source.via = dep
        sub = source
        dep = source.firstDep
        changed = (source.flags & Flag.Dirty) !== 0
        continue
      }
    } else {
      // A getter may have written to a source that we had passed.
      if (!changed && time.now !== startedAt) changed = hasChangedSource(sub, sub.checkedAt)
      sub.flags &= ~Flag.Checking
      if (sub === root) return changed
      const node = sub as DerivedNode
      dep = node.via!
      node.via = undefined
      settle(node, changed)
      sub = dep.sub
    }
    changed = dep.source.changedAt > sub.checkedAt
    dep = dep.nextDep
  }
}

/** Looks at the sources that a subscriber has confirmed so far, apart from any that is still being worked out. */
function hasChangedSource(sub: Subscriber, since: number, except?: Subscriber): boolean {
  const end = sub.lastDep ? sub.lastDep.nextDep : sub.firstDep
  for (let dep = sub.firstDep; dep && dep !== end; dep = dep.nextDep) {
    const source = dep.source
    if ((source as DerivedNode) === except || source.flags & (Flag.Busy | Flag.Volatile)) continue
    refreshIfDerived(source)
    if (source.changedAt > since) return true
  }
  return false
}

/** After a run that wrote something, inside another run. A computed that had read the old value is dirty again. */
export function noteNestedWrites(outer: Subscriber, inner: Subscriber, since: number): void {
  if (outer.flags & Flag.Derived && hasChangedSource(outer, since, inner)) outer.flags |= Flag.Dirty
}

/** Tells whether `triggerRef` has hit one of a subscriber's sources since the given time. */
export function wasForced(sub: Subscriber, since: number): boolean {
  if (time.lastForcedAt <= since) return false
  let dep = sub.firstDep
  while (dep && dep.source.forcedAt <= since) dep = dep.nextDep
  return !!dep
}

// Writing

/** Moves time on, which ends the validity of volatile results. */
export function advanceClock(): number {
  return ++time.now
}

export function trigger(source: Source): void {
  source.changedAt = ++time.now
  if (source.firstSub === undefined) return
  const firstTask = backlog.count
  marking.wave = marking.nextWave
  for (let direct: Link | undefined = source.firstSub; direct !== undefined; direct = direct.nextSub) {
    const behind = mark(direct.sub, Flag.Dirty)
    if (behind !== undefined) /*#__NOINLINE__*/ markPending(behind)
  }
  if (backlog.count > firstTask && !backlog.batchDepth) performTasks(firstTask)
}

/** Triggers a source whose value is the same but must count as changed. */
export function forceTrigger(source: Source): void {
  source.forcedAt = time.lastForcedAt = time.now + 1
  trigger(source)
}

/** Tells the subscribers of a computed that it is dirty again, though it has only just run. */
export function markSubscribers(node: DerivedNode): void {
  const batch = startBatch()
  marking.wave = marking.nextWave
  if (node.firstSub) markPending(node.firstSub)
  endBatch(batch)
}

/** Triggers several sources as one write, which `writer` does not hear of. */
export function triggerAll(sources: (Source | undefined)[], writer?: Subscriber): void {
  const toMute = writer && !(writer.flags & Flag.Muted) ? writer : undefined
  const batch = startBatch()
  if (toMute) toMute.flags |= Flag.Muted
  for (const source of sources) if (source) trigger(source)
  if (toMute) toMute.flags &= ~Flag.Muted
  endBatch(batch)
}

/** Marks one subscriber, and returns its own subscribers if they have yet to hear of it. */
function mark(sub: Subscriber, flag: Flag): Link | undefined {
  const flags = sub.flags
  if (flags & Flag.Muted) {
    endWave()
    return
  }
  sub.flags = flags | flag
  if (flags & Flag.Queued) return
  if (!(flags & Flag.Derived)) {
    ;(sub as Listener).onMarked()
    if (!(sub.flags & Flag.Queued)) endWave()
    return
  }
  const node = sub as DerivedNode
  if (node.notifiedWave === marking.wave) return
  node.notifiedWave = marking.wave
  return node.firstSub
}

function markPending(first: Link): void {
  let depth = 0
  for (let current: Link | undefined = first; current !== undefined;) {
    let behind: Link | undefined = mark(current.sub, Flag.Pending)
    // Most computeds have one subscriber, and such a stretch leaves nothing to come back to.
    while (behind !== undefined && behind.nextSub === undefined) behind = mark(behind.sub, Flag.Pending)
    const next: Link | undefined = current.nextSub
    if (behind !== undefined) {
      if (next !== undefined) marking.branches[depth++] = next
      current = behind
    } else if (next !== undefined || depth === 0) {
      current = next
    } else {
      current = marking.branches[--depth]
      marking.branches[depth] = undefined
    }
  }
}

/** Somebody needs to hear of the next write too, so that must pass through the computeds that are marked. */
function endWave(): void {
  marking.nextWave = marking.wave + 1
}

/** For a listener that was queued, and has neither run nor been checked: it hears of the next write again. */
export function dropMark(listener: Listener): void {
  listener.flags &= ~Flag.Queued
  endWave()
}

/** Performs a task once the write has marked the whole graph, so that it sees no half-updated state. */
export function afterMarking(task: Task): void {
  backlog.tasks[backlog.count++] = task
}

function performTasks(first: number): void {
  const end = backlog.count
  // A task's own writes stack their tasks above `end`, and finish them before they return.
  for (let i = first; i < end; i++) {
    const task = backlog.tasks[i]!
    backlog.tasks[i] = undefined
    task.perform()
  }
  backlog.count = first
}

/** Makes several triggers count as one write. Pass the result to `endBatch`. */
export function startBatch(): number {
  backlog.batchDepth++
  return backlog.count
}

export function endBatch(firstTask: number): void {
  if (!--backlog.batchDepth) performTasks(firstTask)
}
