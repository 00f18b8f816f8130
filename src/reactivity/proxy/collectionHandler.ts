// A Proxy of a Map, Set, WeakMap or WeakSet. Its contents are behind methods, which refuse a Proxy as their `this`.

import { hasOwn, isObject, type Data } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { Source, type Subscriber } from '../graph/graph'
import { collectionOverlay } from '../state/collectionMethods'
import { builtInOf, type CollectionMethods, type CollectionSources, type StateKeeper } from '../state/collectionSources'
import { toRaw } from '../state/marks'
import { Handler, mayBeMark, NO_MARK, type Visit } from './handler'
import type { ProxyKind } from './kind'

/** Takes the methods of a collection from our table, and anything else from the collection. */
export abstract class MethodHandler extends Handler implements ProxyHandler<object> {
  private readonly methods: object

  constructor(
    readonly inner: CollectionMethods,
    kind: ProxyKind,
  ) {
    super(toRaw(inner), kind)
    this.methods = collectionOverlay(builtInOf(toRaw(inner)))
  }

  get(target: object, key: string | symbol, receiver: object): unknown {
    const mark = mayBeMark(key) ? this.readMark(target, key, receiver) : NO_MARK
    if (mark !== NO_MARK) return mark
    if (!hasOwn(this.methods, key)) return Reflect.get(target, key, receiver)
    // Only this one is a getter, which needs its receiver.
    return key === 'size' ? Reflect.get(this.methods, key, receiver) : (this.methods as Data)[key as string]
  }

  has(target: object, key: string | symbol): boolean {
    return key === '__ob__' || key in target
  }

  getSource(): object {
    return this.inner
  }

  /** A watcher of a collection as a whole is silent about its entries. */
  getShape(): Source {
    return new Source()
  }

  isWalkable(): boolean {
    return false
  }

  readAll(_: Subscriber, visit: Visit): void {
    if ('forEach' in this.methods) (this.proxy as Set<unknown>).forEach((value) => visit(value))
  }
}

export class CollectionHandler extends MethodHandler implements StateKeeper {
  readonly isInPlace = false

  constructor(
    target: CollectionMethods,
    public sources: CollectionSources,
    kind: ProxyKind,
  ) {
    super(target, kind)
    this.getObserver().keeper = this
  }

  keyToWrite(key: unknown): unknown {
    if (!isObject(key)) return key
    const raw = toRaw(key)
    if (!this.sources.hasKey(key)) return raw
    if (__DEV__ && raw !== key && this.sources.hasKey(raw)) {
      warn(
        'A reactive collection holds both an object and its Proxy as keys. Use one of them only, as through toRaw().',
      )
    }
    return key
  }

  /** As in Vue 3.5, whoever looked for a missing key runs too. */
  keysToClear(): unknown[] {
    const keys = this.sources.listKeys()
    if (keys.length) this.sources.byKey.forEach((_, key) => this.sources.hasKey(key) || keys.push(key))
    return keys
  }

  writer(): undefined {}
}
