// A readonly Proxy. Its source is a plain object, a ref or state of any kind, and does the tracking.
// State that was converted in place has no accessor for an index, a missing key or its list of keys, so those
// reads subscribe to its shape.

import { isArray, isFunction, isIndex, isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import { activeSub } from '../bridge/activeSub'
import { Source, type Subscriber } from '../graph/graph'
import { ARRAY_SEARCHES, searchEither } from '../inPlace/arrays'
import { keepReadonly } from '../state/collectionMethods'
import type { CollectionMethods } from '../state/collectionSources'
import { isRef } from '../state/isRef'
import { observerOf } from '../state/lookup'
import { toRaw } from '../state/marks'
import { Mode } from '../state/mode'
import { trackHanded } from '../state/shapes'
import { readChildren } from '../state/traverse'
import { refuseWrite } from '../state/warnings'
import { MethodHandler } from './collectionHandler'
import { Handler, mayBeMark, NO_MARK, type Visit } from './handler'
import type { ProxyKind } from './kind'

const SEARCHES = /*#__PURE__*/ ARRAY_SEARCHES.split(' ')
/** These may stop early, yet subscribe to every item, as they do on the source. */
const WALKS = /^(every|some|find(Last)?(Index)?|entries|values)$/

export class ReadonlyHandler extends Handler implements ProxyHandler<object> {
  constructor(
    protected readonly source: object,
    kind: ProxyKind,
  ) {
    // The language checks each answer against the target. If that were a Proxy, its traps would run again.
    super(toRaw(source), kind)
  }

  get(target: object, key: string | symbol, receiver: object): unknown {
    const mark = mayBeMark(key) ? this.readMark(target, key, receiver) : NO_MARK
    if (mark !== NO_MARK) return mark
    const value: unknown = Reflect.get(this.source, key, receiver)
    if (isArray(target)) {
      trackHanded(this.source)
      if (isFunction(value) && key in Array.prototype) return this.arrayMethod(key, value)
    } else if (value === undefined && !(key in target)) {
      trackHanded(this.source)
    }
    if (!isObject(value)) return value
    const unwraps = !(this.kind.mode & Mode.Shallow) && !(isArray(target) && isIndex(key)) && isRef(value)
    return this.kind.show(unwraps ? value.value : value)
  }

  has(_: object, key: string | symbol): boolean {
    if (key === '__ob__') return true
    trackHanded(this.source)
    return key in this.source
  }

  ownKeys(target: object): (string | symbol)[] {
    trackHanded(this.source)
    return Object.isExtensible(target) ? Reflect.ownKeys(this.source) : Reflect.ownKeys(target)
  }

  set(_: object, key: string | symbol): boolean {
    if (__DEV__) refuseWrite(`Setting "${String(key)}"`)
    return true
  }

  deleteProperty(_: object, key: string | symbol): boolean {
    if (__DEV__) refuseWrite(`Deleting "${String(key)}"`)
    return true
  }

  getSource(): object {
    return this.source
  }

  getShape(): Source {
    const observer = observerOf(this.source)
    return observer ? observer.getShape() : new Source()
  }

  isWalkable(): boolean {
    return true
  }

  readAll(sub: Subscriber, visit: Visit): void {
    const observer = observerOf(this.source)
    if (observer && observer.readAll) return observer.readAll(sub, visit)
    if (observer) observer.trackShape(sub)
    readChildren(this.source, visit)
  }

  /** The language's own methods work through our traps. Those of a converted array would go round them. */
  private arrayMethod(key: string | symbol, method: AnyFunction): AnyFunction {
    const source = this.source
    if (SEARCHES.indexOf(key as string) >= 0) {
      return function () {
        return searchEither(method, source, arguments)
      }
    }
    const sub = (typeof key === 'symbol' || WALKS.test(key)) && activeSub()
    const observer = sub && observerOf(source)
    if (observer) observer.trackShape(sub)
    return key !== 'constructor' && observerOf(toRaw(source)) ? Array.prototype[key as never] : method
  }
}

export class ReadonlyRefHandler extends ReadonlyHandler {
  get(target: object, key: string | symbol, receiver: object): unknown {
    const mark = mayBeMark(key) ? this.readMark(target, key, receiver) : NO_MARK
    if (mark !== NO_MARK) return mark
    const value = (this.source as Data)[key as string]
    return key === 'value' ? this.kind.show(value) : value
  }

  isWalkable(): boolean {
    return false
  }

  readAll(_: Subscriber, visit: Visit): void {
    visit((this.source as Data).value)
  }
}

export class ReadonlyCollectionHandler extends MethodHandler {
  constructor(source: object, kind: ProxyKind) {
    super(source as CollectionMethods, kind)
    this.getObserver().keeper = keepReadonly(source, (value) => kind.show(value))
  }
}
