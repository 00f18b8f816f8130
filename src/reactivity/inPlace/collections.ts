// The methods of a reactive Map, Set, WeakMap or WeakSet. Each calls the method that it overrides, which may
// be a subclass's, exactly once and with all its arguments.

import {
  defineHiddenAccessor,
  findDescriptor,
  hasChanged,
  isObject,
  type AnyFunction,
} from '../../runtimeContext/language'
import { activeSub, activeWriter } from '../bridge/activeSub'
import { mapIterator, type CollectionSources } from '../state/collectionSources'
import { defineOverlay, methodsOf } from '../state/overlay'
import { trackValue } from '../state/shapes'
import { ownerOf } from './owner'

function sourcesOf(collection: object): CollectionSources {
  return ownerOf(collection)!.sources!
}

/** Whoever is handed a value subscribes to its shape. */
function trackHanded<T>(value: T): T {
  const sub = isObject(value) && activeSub()
  if (sub) trackValue(value, sub)
  return value
}

function trackEntry(entry: unknown): unknown {
  if (isObject(entry)) trackHanded(entry[1])
  return entry
}

function callWithKey(method: AnyFunction, collection: object, args: IArguments, key: unknown): unknown {
  if (args.length < 2) return method.call(collection, key)
  return method.apply(collection, [key].concat(Array.prototype.slice.call(args, 1)))
}

export const collectionOverlay = /*#__PURE__*/ defineOverlay((override, overlay, base) => {
  const isMap = 'get' in base

  // Any method that is not overridden again below reads it all. Those of Set include those of Map.
  override(methodsOf(Set.prototype), (read) => {
    return function (this: object) {
      sourcesOf(this).trackAll('entries')
      return read.apply(this, arguments as never)
    }
  })

  override('keys values entries @@iterator', (iterate, name) => {
    const givesKeysOnly = isMap && name === 'keys'
    const givesEntries = name === 'entries' || (isMap && name === '@@iterator')
    return function (this: object) {
      const sub = sourcesOf(this).trackAll(givesKeysOnly ? 'keys' : 'entries')
      const iterator = iterate.apply(this, arguments as never)
      // A subclass may answer with something else, such as an array.
      const tracksValues = sub && !givesKeysOnly && iterator && iterator.next
      return tracksValues ? mapIterator(iterator, givesEntries ? trackEntry : trackHanded) : iterator
    }
  })

  override('forEach', (forEach) => {
    return function (this: object, callback: AnyFunction) {
      if (!sourcesOf(this).trackAll('entries')) return forEach.apply(this, arguments as never)
      return callWithKey(forEach, this, arguments, function (this: unknown, value: unknown) {
        trackHanded(value)
        return callback.apply(this, arguments as never)
      })
    }
  })

  override('get has', (lookUp, name) => {
    return function (this: object, key: unknown) {
      const sources = sourcesOf(this)
      const result = callWithKey(lookUp, this, arguments, sources.storedKey(key))
      const sub = activeSub()
      if (!sub) return result
      // A subclass may look under another key.
      if (lookUp === sources.builtIn[name]) sources.trackKey(key, name as 'get' | 'has', sub)
      else sources.trackAll('entries')
      return trackHanded(result)
    }
  })

  // A render that fills a cache must not hear of it, so each write names its writer.
  override('set add', (write) => {
    return function (this: object, given: unknown, value: unknown) {
      const sources = sourcesOf(this)
      const { get } = sources.builtIn
      const key = sources.storedKey(given)
      const oldValue = isMap ? get.call(this, key) : undefined
      const existed = oldValue !== undefined || sources.hasKey(key)
      const result = arguments.length === 2 ? write.call(this, key, value) : callWithKey(write, this, arguments, key)
      ownerOf(this)!.convertChild(isMap ? value : key)
      if (!existed) sources.triggerKeys('add', [key], activeWriter(), isMap ? value : key)
      else if (isMap && hasChanged(get.call(this, key), oldValue)) {
        sources.triggerKeys('set', [key], activeWriter(), value, oldValue)
      }
      return result
    }
  })

  override('getOrInsert getOrInsertComputed', (_, name) => {
    return function (this: Map<unknown, unknown>, key: unknown, fallback: AnyFunction) {
      if (!this.has(key)) this.set(key, name === 'getOrInsert' ? fallback : fallback(key))
      return this.get(key)
    }
  })

  override('delete', (remove) => {
    return function (this: object, given: unknown) {
      const sources = sourcesOf(this)
      const key = sources.storedKey(given)
      const existed = sources.hasKey(key)
      const oldValue = __DEV__ && isMap ? sources.builtIn.get.call(this, key) : undefined
      const result = callWithKey(remove, this, arguments, key)
      if (existed || result) sources.triggerKeys('delete', [key], activeWriter(), undefined, oldValue)
      return result
    }
  })

  override('clear', (clear) => {
    return function (this: object) {
      const sources = sourcesOf(this)
      const keys = sources.listKeys()
      const result = clear.apply(this, arguments as never)
      if (keys.length) sources.triggerKeys('clear', keys, activeWriter())
      return result
    }
  })

  if ('size' in base) {
    const getSize = findDescriptor(base, 'size').get!
    defineHiddenAccessor(overlay, 'size', function (this: object) {
      sourcesOf(this).trackAll('entries')
      return getSize.call(this)
    })
  }
})
