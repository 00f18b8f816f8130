// Makes objects reactive: in place, deeply and at once.

import { thisCopy } from '../../runtimeContext/copies'
import { forEachKey, isArray, isClassInstance, isObject, isRecord, type Data } from '../../runtimeContext/language'
import { noteStateMade, settings } from '../../runtimeContext/settings'
import { isOwnVueDep } from '../../runtimeContext/vue'
import { probe } from '../bridge/activeSub'
import { untracked } from '../bridge/bridge'
import { auditState } from '../debug/audit'
import { reportCollectionValue } from '../debug/legacy'
import type { Subscriber } from '../graph/graph'
import { collectionOverlay } from '../state/collectionMethods'
import { conversionListener, isConvertible } from '../state/convertible'
import { isRef } from '../state/isRef'
import { legacy } from '../state/legacyRules'
import { findObserver, ForeignObserver, observerOf } from '../state/lookup'
import { markForeignProxy } from '../state/marks'
import { Mode } from '../state/mode'
import { Observer } from '../state/observer'
import { traverse } from '../state/traverse'
import { arrayOverlay } from './arrays'
import { InPlaceKeeper } from './collections'
import { defineReactiveKey, wrapAccessor } from './keys'
import type { Owner } from './owner'

export class InPlaceObserver extends Observer implements Owner {
  convertChild(value: unknown): void {
    if (isObject(value) && this.convertsChild(value)) convert(value, this.childMode())
  }

  convertsChild(value: object): boolean {
    if (this.mode & Mode.Shallow) return false
    if (!this.keeper) return true
    // Programs keep foreign objects in collections, and count on their being left alone.
    if (!isConvertible(value) || (isRecord(value) && isClassInstance(value))) return false
    if (__DEV__ && settings.warnLegacy && settings.legacy && wouldChange(value))
      reportCollectionValue(this.value, value)
    return !settings.legacy
  }

  childMode(): number {
    if (!settings.legacy) return Mode.Deep
    return this.mode & Mode.KeepsRefs || (isArray(this.value) ? Mode.InArray : Mode.Deep)
  }

  /** Whoever converted the object first goes on using their own observer's Dep, so the two share one shape. */
  takeOver(previous: ForeignObserver): void {
    this.replaced = previous.replaced
    this.shape = previous.getShape()
    this.vmCount = previous.replaced.vmCount
    if (isOwnVueDep(previous.dep)) this.shapeDep = previous.dep
  }

  /** True if our Vue made the object's accessors, which then track for themselves. */
  wasConvertedByVue(): boolean {
    return !!this.replaced && this.shapeDep === this.replaced.dep
  }

  trackForDeepWatcher(sub: Subscriber): void {
    // Vue does not look into a collection.
    if (this.keeper) traverse(this.value, Infinity)
    else this.trackShape(sub)
  }
}

/** Tells whether converting an object would make a difference. Vue's state is reactive already, but keeps its refs. */
function wouldChange(value: object): boolean {
  const observer = observerOf(value)
  if (!(observer instanceof ForeignObserver)) return !observer
  return isRecord(value) && untracked(() => Object.keys(value).some((key) => isRef(value[key])))
}

export function convert<T>(value: T, mode?: number): T {
  const first = isObject(value) && claim(value, mode || Mode.Deep)
  if (first) {
    // A list of work instead of recursion, for state of any depth.
    const waiting = [first]
    for (let observer; (observer = waiting.pop());) fill(observer, waiting)
  }
  return value
}

/** Gives an object our observer, unless it has one or must not. What it holds is `fill`'s job. */
function claim(value: object, mode: number): InPlaceObserver | undefined {
  const existing = observerOf(value)
  const previous = existing instanceof ForeignObserver ? existing : undefined
  if (existing && !previous) {
    if (legacy.rules && mode === Mode.Deep) legacy.rules.startUnwrapping(existing)
    return
  }
  if ((previous && !canTakeOver(previous, mode)) || !isConvertible(value)) return

  const observer = new InPlaceObserver(value, mode).attach()
  if (findObserver(value) !== observer) return void markForeignProxy(value)
  if (previous) observer.takeOver(previous)
  else if (__DEV__) auditState(observer)
  if (__DEV__) noteStateMade()
  return observer
}

/** The state of another copy of this plugin needs no more, unless that copy works with another Vue. */
function canTakeOver(previous: ForeignObserver, mode: number): boolean {
  const isDeepState = !((previous.mode | mode) & ~Mode.KeepsRefs)
  return isDeepState && previous.replaced.commons !== thisCopy.commons
}

function fill(observer: InPlaceObserver, waiting: InPlaceObserver[]): void {
  const target = observer.value
  if (isArray(target)) fillArray(target, observer, waiting)
  else if (isRecord(target)) fillRecord(target, observer, waiting)
  else fillCollection(target, observer, waiting)
  if (conversionListener) conversionListener(target)
}

function fillArray(items: unknown[], observer: InPlaceObserver, waiting: InPlaceObserver[]): void {
  for (let i = 0; i < items.length; i++) claimChild(items[i], observer, waiting)
  // Vue's own array methods would notify a second time.
  const hasVueMethods = !!observer.replaced && !observer.replaced.commons
  Object.setPrototypeOf(items, arrayOverlay(hasVueMethods ? Array.prototype : Object.getPrototypeOf(items)))
}

function fillCollection(target: object, observer: InPlaceObserver, waiting: InPlaceObserver[]): void {
  const { builtIn } = (observer.keeper = new InPlaceKeeper(observer)).sources
  if (builtIn.forEach) builtIn.forEach.call(target, (value: unknown) => claimChild(value, observer, waiting))
  Object.setPrototypeOf(target, collectionOverlay(Object.getPrototypeOf(target)))
}

function fillRecord(target: Data, observer: InPlaceObserver, waiting: InPlaceObserver[]): void {
  for (const key of Object.keys(target)) {
    const descriptor = Object.getOwnPropertyDescriptor(target, key)!
    let value: unknown = descriptor.value
    if (!descriptor.configurable) {
      // It cannot be redefined, but what it holds can be converted.
    } else if (descriptor.writable) {
      defineReactiveKey(observer, key, value)
    } else if (descriptor.get) {
      // Only an accessor that can be written stands for stored state; the others compute theirs.
      if (descriptor.set) value = untracked(descriptor.get.bind(target))
      wrapAccessor(observer, key, descriptor, observer.wasConvertedByVue())
    }
    claimChild(value, observer, waiting)
  }
}

function claimChild(value: unknown, owner: InPlaceObserver, waiting: InPlaceObserver[]): void {
  const observer = isObject(value) && owner.convertsChild(value) && claim(value, owner.childMode())
  if (observer) waiting.push(observer)
}

/** In legacy mode, an object that keeps its refs starts to unwrap them when it enters state directly. */
export function startUnwrapping(observer: Observer): void {
  if (observer.mode === Mode.Deep || observer.mode & ~Mode.KeepsRefs) return
  const target = observer.value
  // Read while the refs are still refs, so that no computed runs.
  const values: unknown[] = []
  if (isRecord(target)) probe(() => forEachKey(target, (key) => values.push(target[key])))
  observer.mode = Mode.Deep
  values.forEach((value) => convert(value))
}
