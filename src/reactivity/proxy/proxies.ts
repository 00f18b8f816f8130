// Makes the four kinds of Proxy, and remembers them. An object gets one when it is first read.

import { isArray, isObject, isRecord } from '../../runtimeContext/language'
import { onVueConversion } from '../../runtimeContext/vueConversion'
import { CollectionSources, type CollectionMethods } from '../state/collectionSources'
import { isConvertible, onConversion } from '../state/convertible'
import { isRef } from '../state/isRef'
import { findObserver, observerOf } from '../state/lookup'
import { isRaw, needsView } from '../state/marks'
import { Mode } from '../state/mode'
import { ArrayHandler } from './arrayHandler'
import { CollectionHandler } from './collectionHandler'
import { followConvertedCollection, followConvertedObject } from './conversion'
import type { Handler } from './handler'
import type { ProxyKind } from './kind'
import { ObjectHandler } from './objectHandler'
import { ObjectSources } from './objectSources'
import { ReadonlyCollectionHandler, ReadonlyHandler, ReadonlyRefHandler } from './readonlyHandler'

type MutableHandler = ObjectHandler | CollectionHandler

abstract class Kind<H extends Handler> implements ProxyKind {
  /** By source. */
  readonly handlers = new WeakMap<object, H>()

  constructor(readonly mode: number) {}

  protected abstract createHandler(source: object): H | undefined

  /** Returns the Proxy of a value, or the value itself if it gets none. */
  proxyOf<T>(value: T): T {
    if (!isObject(value)) return value
    let handler = this.handlers.get(value)
    if (handler === undefined) {
      handler = this.createHandler(value)
      if (handler === undefined) return value
      this.handlers.set(value, handler)
    }
    return handler.proxy as T
  }

  show(value: unknown): unknown {
    return this.mode & Mode.Shallow ? value : this.proxyOf(value)
  }

  toReadonly(proxy: object, isShallow: boolean): object {
    return (isShallow ? shallowReadonlyKind : readonlyKind).proxyOf(proxy)
  }
}

class MutableKind extends Kind<MutableHandler> {
  protected createHandler(target: object): MutableHandler | undefined {
    // What has an observer is state already, or is marked raw, and keeps its one identity.
    if (findObserver(target) || !isConvertible(target)) return
    if (!isListening) listenForConversions()
    const sibling = (this === reactiveKind ? shallowReactiveKind : reactiveKind).handlers.get(target)
    if (isArray(target) || isRecord(target)) {
      const sources = sibling ? (sibling as ObjectHandler).sources : new ObjectSources(target)
      return isArray(target) ? new ArrayHandler(sources, this) : new ObjectHandler(sources, this)
    }
    const sources = sibling ? (sibling as CollectionHandler).sources : new CollectionSources(target)
    return new CollectionHandler(target as CollectionMethods, sources, this)
  }
}

class ReadonlyKind extends Kind<Handler> {
  protected createHandler(source: object): Handler | undefined {
    if (!needsView(source, (this.mode & Mode.Shallow) !== 0)) return
    if (isRef(source)) return new ReadonlyRefHandler(source, this)
    return isArray(source) || isRecord(source)
      ? new ReadonlyHandler(source, this)
      : new ReadonlyCollectionHandler(source, this)
  }
}

/** A bundler drops a kind that an app does not use only if its argument is plainly free of effects. */
const proxyMode = (first: Mode, second: Mode = first): Mode => Mode.Proxy | first | second

export const reactiveKind = /*#__PURE__*/ new MutableKind(Mode.Proxy)
export const shallowReactiveKind = /*#__PURE__*/ new MutableKind(/*#__PURE__*/ proxyMode(Mode.Shallow))
export const readonlyKind = /*#__PURE__*/ new ReadonlyKind(/*#__PURE__*/ proxyMode(Mode.Readonly))
export const shallowReadonlyKind = /*#__PURE__*/ new ReadonlyKind(/*#__PURE__*/ proxyMode(Mode.Readonly, Mode.Shallow))

let isListening = false

function listenForConversions(): void {
  isListening = true
  onConversion(noteConversion)
  onVueConversion(noteConversion)
}

function noteConversion(target: object): void {
  const handler = reactiveKind.handlers.get(target) || shallowReactiveKind.handlers.get(target)
  if (!handler) return
  if (isRaw(target)) {
    // The Proxy that it has goes on working, but is handed out no more.
    reactiveKind.handlers.delete(target)
    shallowReactiveKind.handlers.delete(target)
  } else if (handler instanceof ObjectHandler) {
    followConvertedObject(handler.sources, observerOf(target)!)
  } else {
    followConvertedCollection(handler.sources, observerOf(target)!)
  }
}
