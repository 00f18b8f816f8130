// A reactive Map, Set, WeakMap or WeakSet. Its contents are behind methods, which refuse a Proxy as their `this`.

import { defineHiddenAccessor, hasChanged, hasOwn, isObject, type AnyFunction } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { activeSub } from '../bridge/activeSub'
import { endBatch, Source, startBatch, type Subscriber } from '../graph/graph'
import { mapIterator, type CollectionMethods, type CollectionSources } from '../state/collectionSources'
import { toRaw } from '../state/marks'
import { defineOverlay, methodsOf } from '../state/overlay'
import { trackValue } from '../state/shapes'
import { Handler, handlerOf, mayBeMark, NO_MARK, type Visit } from './handler'
import type { ProxyKind } from './kind'

/** Takes the methods of a collection from a table of ours, and anything else from the collection. */
export abstract class MethodHandler extends Handler implements ProxyHandler<object> {
  constructor(
    target: object,
    kind: ProxyKind,
    private readonly methods: object,
  ) {
    super(target, kind)
  }

  get(target: object, key: string | symbol, receiver: object): unknown {
    const mark = mayBeMark(key) ? this.readMark(target, key, receiver) : NO_MARK
    if (mark !== NO_MARK) return mark
    return Reflect.get(hasOwn(this.methods, key) ? this.methods : target, key, receiver)
  }

  has(target: object, key: string | symbol): boolean {
    return key === '__ob__' || key in target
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

export class CollectionHandler extends MethodHandler {
  constructor(
    readonly target: CollectionMethods,
    readonly sources: CollectionSources,
    kind: ProxyKind,
  ) {
    super(target, kind, collectionMethods(sources.builtIn))
  }

  getSource(): object {
    return this.target
  }

  show(value: unknown): unknown {
    if (!isObject(value)) return value
    const shown = this.kind.show(value)
    // It may be state that was converted in place.
    const sub = shown === value && activeSub()
    if (sub) trackValue(value, sub)
    return shown
  }

  /** The form in which the collection holds a key, or will hold it. */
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
}

function own(proxy: object): CollectionHandler {
  return handlerOf(proxy) as CollectionHandler
}

/** If the collection was converted later, its own method triggers too. The two count as one write. */
function asOneWrite(write: AnyFunction): AnyFunction {
  return function (this: object, key: unknown, value: unknown) {
    const batch = startBatch()
    try {
      return write(own(this), key, value)
    } finally {
      endBatch(batch)
    }
  }
}

const collectionMethods = /*#__PURE__*/ defineOverlay((override, overlay, base) => {
  const isMap = 'get' in base

  // Any method that is not overridden again below reads it all, as `union` does.
  override(methodsOf(Set.prototype), (_, name) => {
    return function (this: object, other: unknown) {
      const { sources, target } = own(this)
      sources.trackAll('entries')
      return target[name](other)
    }
  })

  override('get has', (_, name) => {
    return function (this: object, key: unknown) {
      const handler = own(this)
      const { sources, target } = handler
      const result: unknown = target[name](sources.storedKey(key))
      const sub = activeSub()
      if (sub !== undefined) sources.trackKey(key, name as 'get' | 'has', sub)
      return handler.show(result)
    }
  })

  override('forEach', () => {
    return function (this: object, callback: AnyFunction, self: unknown) {
      const handler = own(this)
      handler.sources.trackAll('entries')
      handler.target.forEach((value: unknown, key: unknown) => {
        callback.call(self, handler.show(value), handler.show(key), this)
      })
    }
  })

  override('keys values entries @@iterator', (_, name) => {
    const method = name !== '@@iterator' ? name : isMap ? 'entries' : 'values'
    return function (this: object) {
      const handler = own(this)
      const show = (value: unknown): unknown => handler.show(value)
      handler.sources.trackAll(isMap && method === 'keys' ? 'keys' : 'entries')
      return mapIterator(
        handler.target[method](),
        method === 'entries' ? (entry) => (entry as unknown[]).map(show) : show,
      )
    }
  })

  override('set', () =>
    asOneWrite((handler: CollectionHandler, given: unknown, givenValue: unknown) => {
      const { sources, target } = handler
      const key = handler.keyToWrite(given)
      const value = handler.toStored(givenValue)
      const oldValue: unknown = sources.builtIn.get.call(target, key)
      const existed = oldValue !== undefined || sources.hasKey(key)
      target.set(key, value)
      if (!existed) sources.triggerKeys('add', [key], undefined, value)
      else if (hasChanged(value, oldValue)) sources.triggerKeys('set', [key], undefined, value, oldValue)
      return handler.proxy
    }),
  )

  override('add', () =>
    asOneWrite((handler: CollectionHandler, given: unknown) => {
      const { sources, target } = handler
      const value = handler.toStored(given)
      if (!sources.hasKey(sources.storedKey(given))) {
        target.add(value)
        sources.triggerKeys('add', [value], undefined, value)
      }
      return handler.proxy
    }),
  )

  override('getOrInsert getOrInsertComputed', (_, name) => {
    return function (this: Map<unknown, unknown>, key: unknown, fallback: AnyFunction) {
      if (!this.has(key)) this.set(key, name === 'getOrInsert' ? fallback : fallback(key))
      return this.get(key)
    }
  })

  override('delete', () =>
    asOneWrite((handler: CollectionHandler, given: unknown) => {
      const { sources, target } = handler
      const key = handler.keyToWrite(given)
      const oldValue: unknown = __DEV__ && isMap ? sources.builtIn.get.call(target, key) : undefined
      const existed: boolean = target.delete(key)
      if (existed) sources.triggerKeys('delete', [key], undefined, undefined, oldValue)
      return existed
    }),
  )

  override('clear', () =>
    asOneWrite(({ sources, target }: CollectionHandler) => {
      const keys = sources.listKeys()
      if (!keys.length) return target.clear()
      // As in Vue 3.5, whoever looked for a missing key runs too.
      sources.forEach(({ key }) => sources.hasKey(key) || keys.push(key))
      target.clear()
      sources.triggerKeys('clear', keys)
    }),
  )

  if ('size' in base) {
    defineHiddenAccessor(overlay, 'size', function (this: object) {
      const { sources, target } = own(this)
      sources.trackAll('entries')
      return target.size
    })
  }
})
