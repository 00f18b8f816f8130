// The methods of a reactive Map, Set, WeakMap or WeakSet.

import { defineHiddenAccessor, hasChanged, isObject, type AnyFunction } from '../../runtimeContext/language'
import { activeSub } from '../bridge/outlet'
import { debugRead, debugWrite, type DebuggerEvent } from '../debug/debug'
import { endBatch, expireMarks, Flag, link, Source, startBatch, trigger } from '../graph/graph'
import { toRaw } from '../state/marks'
import { Observer, trackValue } from '../state/observer'
import { traverse } from '../state/traverse'
import { methodsOf, type OverlayFiller } from './overlay'

type Collection = Map<unknown, unknown> & { __ob__: CollectionObserver }

export class CollectionObserver extends Observer {
  /** Changes when a key comes or goes. */
  readonly keys = new Source()
  /** Changes with any write. */
  readonly entries = new Source()
  /** The last run that tracked the shapes of all values. */
  iteratedIn = 0
  private readonly byPrimitive = new Map<unknown, Source>()
  /** Weak, so that looking an object up does not keep it alive. */
  private readonly byObject = new WeakMap<object, Source>()

  sourcesFor(key: unknown): Map<unknown, Source> {
    return Object(key) === key ? (this.byObject as Map<unknown, Source>) : this.byPrimitive
  }

  trackDeeply(): void {
    traverse(this.value, Infinity)
  }
}

/** The form in which a collection holds a key that may be a readonly view. */
export function storedKey(has: AnyFunction, collection: object, key: unknown): unknown {
  const raw = toRaw(key)
  return raw !== key && !has.call(collection, key) && has.call(collection, raw) ? raw : key
}

function trackKey(collection: Collection, key: unknown, type: 'get' | 'has', value?: unknown): void {
  const sub = activeSub()
  if (!sub) return
  const raw = toRaw(key)
  const sources = collection.__ob__.sourcesFor(raw)
  let source = sources.get(raw)
  if (!source) sources.set(raw, (source = new Source()))
  link(source, sub)
  if (isObject(value)) trackValue(value, sub)
  if (__DEV__) debugRead(sub, collection, type, key)
}

/** Given `forEach`, it also tracks the shape of each value. */
function trackAll(collection: Collection, part: 'keys' | 'entries', forEach?: AnyFunction): void {
  const sub = activeSub()
  if (!sub) return
  const observer = collection.__ob__
  link(observer[part], sub)
  if (forEach && observer.iteratedIn !== sub.runId && !(sub.flags & Flag.Walking)) {
    observer.iteratedIn = sub.runId
    forEach.call(collection, (value: unknown) => isObject(value) && trackValue(value, sub))
  }
  if (__DEV__) debugRead(sub, collection, 'iterate', undefined)
}

function triggerKeys(
  collection: Collection,
  type: DebuggerEvent['type'],
  keys: unknown[],
  newValue?: unknown,
  oldValue?: unknown,
): void {
  const observer = collection.__ob__
  const writer = activeSub()
  const changed = type === 'set' ? [observer.entries] : [observer.entries, observer.keys]
  for (const key of keys) {
    const raw = toRaw(key)
    const sources = observer.sourcesFor(raw)
    const source = sources.get(raw)
    if (!source) continue
    changed.push(source)
    // Its readers run again and make a new one, except for a reader that is the writer.
    if (!writer && (type === 'delete' || type === 'clear')) sources.delete(raw)
  }

  // A render that fills a cache must not hear of it. Our own subscribers never hear their writes.
  const mustDeafen = writer && !(writer.flags & Flag.Running)
  if (mustDeafen) writer.flags |= Flag.Running
  if (__DEV__) {
    debugWrite(changed, { target: collection, type, key: type === 'clear' ? undefined : keys[0], newValue, oldValue })
  }
  const batch = startBatch()
  changed.forEach(trigger)
  if (mustDeafen) {
    writer.flags &= ~Flag.Running
    expireMarks()
  }
  endBatch(batch)
}

export function collectionMethods(convertValue: (value: unknown, owner: Observer) => void): OverlayFiller {
  return (override, overlay, base) => {
    const { has, forEach } = base as Record<string, AnyFunction>
    /** Only maps have it. */
    const get = base.get as AnyFunction | undefined

    // Any method that is not overridden again below reads it all. Those of Set include those of Map.
    override(methodsOf(Set.prototype), (read, name) => {
      return function (this: Collection) {
        if (get && name === 'keys') trackAll(this, 'keys')
        else trackAll(this, 'entries', forEach)
        return read.apply(this, arguments as never)
      }
    })

    override('get has', (lookUp, name) => {
      return function (this: Collection, key: unknown) {
        const result = lookUp.call(this, storedKey(has, this, key))
        trackKey(this, key, name as 'get' | 'has', result)
        return result
      }
    })

    override('set add', (write) => {
      return function (this: Collection, given: unknown, value: unknown) {
        const key = storedKey(has, this, given)
        const oldValue = get && get.call(this, key)
        const existed = oldValue !== undefined || has.call(this, key)
        const result = write.call(this, key, value)
        convertValue(get ? value : key, this.__ob__)
        if (!existed) triggerKeys(this, 'add', [key], get ? value : key)
        else if (get && hasChanged(value, oldValue)) triggerKeys(this, 'set', [key], value, oldValue)
        return result
      }
    })

    override('getOrInsert getOrInsertComputed', (_, name) => {
      return function (this: Collection, key: unknown, fallback: AnyFunction) {
        if (!this.has(key)) this.set(key, name === 'getOrInsert' ? fallback : fallback(key))
        return this.get(key)
      }
    })

    override('delete', (remove) => {
      return function (this: Collection, given: unknown) {
        const key = storedKey(has, this, given)
        const oldValue = __DEV__ && get ? get.call(this, key) : undefined
        const existed = remove.call(this, key)
        if (existed) triggerKeys(this, 'delete', [key], undefined, oldValue)
        return existed
      }
    })

    override('clear', (clear) => {
      return function (this: Collection) {
        const keys: unknown[] = []
        forEach.call(this, (_: unknown, key: unknown) => keys.push(key))
        clear.call(this)
        if (keys.length) triggerKeys(this, 'clear', keys)
      }
    })

    if ('size' in base) {
      const getSize = findGetter(base, 'size')
      defineHiddenAccessor(overlay, 'size', function (this: Collection) {
        trackAll(this, 'entries')
        return getSize.call(this)
      })
    }
  }
}

function findGetter(prototype: object, key: string): AnyFunction {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, key)
  return descriptor ? descriptor.get! : findGetter(Object.getPrototypeOf(prototype), key)
}
