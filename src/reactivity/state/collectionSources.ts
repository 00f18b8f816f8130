// What can be tracked in a Map, Set, WeakMap or WeakSet, by either kind of state.

import { isFunction, isObject, type AnyFunction } from '../../runtimeContext/language'
import { activeSub } from '../bridge/activeSub'
import { debugRead, debugWrite } from '../debug/hooks'
import { link, Source, triggerAll, type Subscriber } from '../graph/graph'
import { KeySources, type KeySource } from './keySources'
import { toRaw } from './marks'

export type CollectionMethods = Record<string, AnyFunction>

/** All that differs between a collection that was converted in place, a Proxy of one, and a readonly view. */
export type CollectionKeeper = StateKeeper | ViewKeeper

interface Keeper {
  /** The collection that does the work. */
  readonly inner: CollectionMethods
  /** True if `inner` is the very object that the program holds. */
  readonly isInPlace: boolean
  /** What a reader gets for a key or a value. */
  show(value: unknown): unknown
}

/** A view tracks nothing, since `inner` does, and refuses writes. */
interface ViewKeeper extends Keeper {
  readonly sources: undefined
}

export interface StateKeeper extends Keeper {
  sources: CollectionSources
  /** The form in which the collection holds a key, or will hold it. */
  keyToWrite(key: unknown): unknown
  toStored(value: unknown): unknown
  /** The keys whose readers hear of `clear`. */
  keysToClear(): unknown[]
  /** The subscriber that is not to hear of a write. */
  writer(): Subscriber | undefined
}

/** The prototype of the built-in class, in whatever realm. Our own lookups use it, and so run no code of a subclass. */
export function builtInOf(collection: object): CollectionMethods {
  let prototype: object = Object.getPrototypeOf(collection)
  for (let parent: object; 'has' in (parent = Object.getPrototypeOf(prototype) || {});) prototype = parent
  return prototype as CollectionMethods
}

/** The form in which a collection, or the original behind it, holds a key that may be a readonly view or a Proxy. */
export function storedKey(collection: object, key: unknown): unknown {
  const raw = isObject(key) ? toRaw(key) : key
  if (raw === key) return key
  const original = toRaw(collection)
  const { has } = builtInOf(original)
  return !has.call(original, key) && has.call(original, raw) ? raw : key
}

const isHeldWeakly = (key: unknown): key is object => isObject(key) || isFunction(key)

export class CollectionSources extends KeySources {
  /** Changes when a key comes or goes. */
  readonly keys = new Source()
  /** Changes with any write. */
  readonly entries = new Source()
  /** By the keys that are primitives. */
  readonly byKey = new Map<unknown, KeySource>()
  /** Weak, so that looking an object up does not keep it alive. */
  private byObject: WeakMap<object, Source> | undefined = undefined

  readonly builtIn: CollectionMethods

  constructor(private readonly collection: object) {
    super()
    this.builtIn = builtInOf(collection)
  }

  hasKey(key: unknown): boolean {
    return this.builtIn.has.call(this.collection, key)
  }

  getKeyList(): Source {
    return this.keys
  }

  find(key: unknown): KeySource | undefined {
    return this.byKey.get(key)
  }

  protected add(source: KeySource): void {
    this.byKey.set(source.key, source)
  }

  protected remove(source: KeySource): void {
    this.byKey.delete(source.key)
  }

  trackKey(key: unknown, type: 'get' | 'has', sub: Subscriber): void {
    if (isHeldWeakly(key)) link(this.sourceOfObject(toRaw(key)), sub)
    else this.track(key, sub)
    if (__DEV__) debugRead(sub, this.collection, type, key)
  }

  trackAll(part: 'keys' | 'entries'): Subscriber | undefined {
    const sub = activeSub()
    if (sub) link(this[part], sub)
    if (__DEV__ && sub) debugRead(sub, this.collection, 'iterate', undefined)
    return sub
  }

  /** Call it after the write. `writer` does not hear of it. */
  triggerKey(
    type: 'set' | 'add' | 'delete',
    key: unknown,
    writer?: Subscriber,
    newValue?: unknown,
    oldValue?: unknown,
  ): void {
    const changed = [this.entries, type === 'set' ? undefined : this.keys, this.findWritten(key, type === 'delete')]
    if (__DEV__) debugWrite(changed, { target: this.collection, type, key, newValue, oldValue })
    triggerAll(changed, writer)
  }

  triggerClear(keys: unknown[], writer?: Subscriber): void {
    const changed = keys.map((key) => this.findWritten(key, true))
    changed.unshift(this.entries, this.keys)
    if (__DEV__) debugWrite(changed, { target: this.collection, type: 'clear', key: undefined })
    triggerAll(changed, writer)
  }

  private findWritten(key: unknown, isRemoved: boolean): Source | undefined {
    if (isHeldWeakly(key)) return this.byObject && this.byObject.get(toRaw(key))
    return isRemoved ? this.findRemoved(key) : this.find(key)
  }

  listKeys(): unknown[] {
    const keys: unknown[] = []
    this.builtIn.forEach.call(this.collection, (_: unknown, key: unknown) => keys.push(key))
    return keys
  }

  private sourceOfObject(key: object): Source {
    const sources = (this.byObject ||= new WeakMap())
    let source = sources.get(key)
    if (!source) sources.set(key, (source = new Source()))
    return source
  }
}
