// The record that a reactive object carries at `__ob__`, and the tracking of its shape.

import type { DepLike, VueObserver } from '../../runtimeContext/internals'
import { defineValue, hasOwn, isArray, isObject, type Data } from '../../runtimeContext/language'
import { detectEnvironment, observerBase } from '../../runtimeContext/vue'
import { Derived } from '../bridge/derived'
import { inletOf } from '../bridge/inlet'
import { activeSub } from '../bridge/outlet'
import { auditChange, auditRead } from '../debug/audit'
import { clock, Flag, link, nextRunId, Source, trigger, type Subscriber } from '../graph/graph'
import type { Mode } from './mode'

/** Our observer or Vue's, to which we add the same fields on demand. */
export interface AnyObserver extends VueObserver {
  mode?: number
  /** Changes when a key is added or removed, and when an array is mutated. */
  shape?: Source
  /** Of an array or collection: changes with its own shape and with that of any item. */
  contents?: Derived
  /** The last deep walk that came by. */
  walkedIn?: number
  /** Tracks everything inside, for a container whose items Vue's deep watchers cannot reach. */
  trackDeeply?(): void
  /** During a `set` or `del`, the key that came or went. It spares readonly views a full comparison. */
  changedKey?: PropertyKey
}

export class Observer implements AnyObserver {
  vmCount = 0
  shape: Source | undefined = undefined
  contents: Derived | undefined = undefined
  walkedIn = 0
  /** Vue's own `Dep` if Vue converted the object first, or else a stand-in made on demand. */
  shapeDep: DepLike | undefined = undefined

  constructor(
    public value: object,
    public mode: number,
  ) {
    detectEnvironment()
    defineValue(value, '__ob__', this)
  }

  get dep(): DepLike {
    return (this.shapeDep ||= createShapeDep(this))
  }
}
Object.setPrototypeOf(Observer.prototype, observerBase)

/** Lets Vue's accessors, `Vue.set` and `Vue.delete` use a shape as if it were a `Dep`. */
function createShapeDep(observer: AnyObserver): DepLike {
  const id = -nextRunId()
  const depend = (): void => {
    const sub = activeSub()
    if (sub) trackShape(observer, sub)
  }
  return {
    /** Only a deep watcher asks for this, as it enters the object. */
    get id() {
      depend()
      if (observer.trackDeeply) observer.trackDeeply()
      return id
    },
    depend,
    notify: () => notifyShape(observer),
  }
}

function notifyShape(observer: AnyObserver): void {
  if (__DEV__) auditChange(observer.value)
  if (observer.shape) trigger(observer.shape)
}

/** Honours the mark that Vue 2.7 and 3 use, so that their refs count too. */
export function hasRefMark(value: object): boolean {
  return (value as Data).__v_isRef === true
}

export function observerOf(value: unknown): AnyObserver | undefined {
  if (isObject(value) && !hasRefMark(value) && hasOwn(value, '__ob__')) return value.__ob__ as AnyObserver | undefined
}

export function hasMode(value: unknown, mode: Mode): boolean {
  const observer = observerOf(value)
  return !!observer && (observer.mode! & mode) !== 0
}

export function shapeOf(observer: AnyObserver): Source {
  return (observer.shape ||= observer instanceof Observer ? new Source() : inletOf(observer.dep))
}

export function trackShape(observer: AnyObserver, sub: Subscriber): void {
  const shape = observer.shape || shapeOf(observer)
  link(shape, sub)
  if (__DEV__) auditRead(observer.value, shape)
}

export function triggerShape(observer: AnyObserver): void {
  if (observer instanceof Observer && !observer.shapeDep) notifyShape(observer)
  else observer.dep.notify()
}

/**
 * No accessor runs for a missing key or an array index. So whoever reads a value also subscribes to
 * its shape, and for an array to the shapes of its items.
 */
export function trackValue(value: object, sub: Subscriber): void {
  const observer = hasRefMark(value) ? undefined : ((value as Data).__ob__ as AnyObserver | undefined)
  if (!observer || sub.flags & Flag.Walking) return
  if (isArray(value)) trackContents(observer, sub)
  else trackShape(observer, sub)
}

/** One node per array walks its items, so that neither many readers nor many reads repeat the walk. */
export function contentsOf(observer: AnyObserver): Derived {
  return (observer.contents ||= new Derived<unknown>(() => trackItems(observer)))
}

export function trackContents(observer: AnyObserver, sub: Subscriber): void {
  const contents = observer.contents || contentsOf(observer)
  if (contents.readIn !== sub.runId) contents.read(sub)
  if (__DEV__) auditRead(observer.value, contents)
}

/** Returns the time, so that every run counts as a change. */
function trackItems(root: AnyObserver): number {
  const sub = activeSub()!
  const lists = [root.value as unknown[]]
  trackShape(root, sub)
  for (let list; (list = lists.pop());) {
    for (let i = 0; i < list.length; i++) {
      const item = list[i]
      const observer = isObject(item) && !hasRefMark(item) && (item.__ob__ as AnyObserver | undefined)
      if (!observer) continue
      if (isArray(item) && shapeOf(observer).readIn !== sub.runId) lists.push(item)
      trackShape(observer, sub)
    }
  }
  return clock
}
