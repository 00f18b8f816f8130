// What can be tracked in a Map, Set, WeakMap or WeakSet, by either kind of state.

import { isObject, type AnyFunction } from '../../runtimeContext/language'
import { activeSub } from '../bridge/activeSub'
import { debugRead, debugWrite, type DebuggerEvent } from '../debug/hooks'
import { link, Source, triggerAll, type Subscriber } from '../graph/graph'
import { KeySources } from './keySources'
import { toRaw } from './marks'

export type CollectionMethods = Record<string, AnyFunction>

/** The prototype of the built-in class, in whatever realm. Our own lookups use it, and so run no code of a subclass. */
export function builtInOf(collection: object): CollectionMethods {
  let prototype: object = Object.getPrototypeOf(collection)
  for (let parent: object; 'has' in (parent = Object.getPrototypeOf(prototype) || {});) prototype = parent
  return prototype as CollectionMethods
}

export class CollectionSources extends KeySources {
  /** Changes when a key comes or goes. */
  readonly keys = new Source()
  /** Changes with any write. */
  readonly entries = new Source()
  /** Weak, so that looking an object up does not keep it alive. */
  private byObject: WeakMap<object, Source> | undefined = undefined

  constructor(
    private readonly collection: object,
    readonly builtIn: CollectionMethods = builtInOf(collection),
  ) {
    super()
  }

  hasKey(key: unknown): boolean {
    return this.builtIn.has.call(this.collection, key)
  }

  getKeyList(): Source {
    return this.keys
  }

  /** The form in which the collection holds a key that may be a readonly view or a Proxy. */
  storedKey(key: unknown): unknown {
    const raw = isObject(key) ? toRaw(key) : key
    return raw !== key && !this.hasKey(key) && this.hasKey(raw) ? raw : key
  }

  trackKey(key: unknown, type: 'get' | 'has', sub: Subscriber): void {
    if (Object(key) !== key) this.track(key, sub)
    else link(this.sourceOfObject(toRaw(key as object)), sub)
    if (__DEV__) debugRead(sub, this.collection, type, key)
  }

  trackAll(part: 'keys' | 'entries'): Subscriber | undefined {
    const sub = activeSub()
    if (sub) link(this[part], sub)
    if (__DEV__ && sub) debugRead(sub, this.collection, 'iterate', undefined)
    return sub
  }

  /** Call it after the write. `writer` does not hear of it. */
  triggerKeys(
    type: DebuggerEvent['type'],
    keys: unknown[],
    writer?: Subscriber,
    newValue?: unknown,
    oldValue?: unknown,
  ): void {
    const changed: (Source | undefined)[] = type === 'set' ? [this.entries] : [this.entries, this.keys]
    for (const key of keys) {
      if (Object(key) === key) changed.push(this.byObject && this.byObject.get(toRaw(key as object)))
      else changed.push(type === 'set' || type === 'add' ? this.find(key) : this.findRemoved(key))
    }
    if (__DEV__) {
      const key = type === 'clear' ? undefined : keys[0]
      debugWrite(changed, { target: this.collection, type, key, newValue, oldValue })
    }
    triggerAll(changed, writer)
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

/** Makes an iterator pass each value through a function as it gives it. */
export function mapIterator(iterator: Iterator<unknown>, map: (value: unknown) => unknown): Iterator<unknown> {
  const next = iterator.next
  iterator.next = () => {
    const step = next.call(iterator)
    if (!step.done) step.value = map(step.value)
    return step
  }
  return iterator
}
