// The methods of a Map, Set, WeakMap or WeakSet, for state of both kinds and for readonly views. Each calls the
// collection's own method, which may be a subclass's, exactly once and with all its arguments.

import type { VueMarks } from '../../runtimeContext/internals'
import {
  defineHiddenAccessor,
  findDescriptor,
  hasChanged,
  isArray,
  isFunction,
  isObject,
  mapIterator,
  type AnyFunction,
} from '../../runtimeContext/language'
import { activeSub } from '../bridge/activeSub'
import { endBatch, startBatch } from '../graph/graph'
import { storedKey, type CollectionKeeper, type CollectionMethods, type StateKeeper } from './collectionSources'
import { ownAmong } from './lookup'
import { defineOverlay, methodsOf } from './overlay'
import { refuseWrite } from './warnings'

/** Calls the collection's own method. */
type OwnMethod = (keeper: CollectionKeeper, args: IArguments) => any
type Write = (keeper: StateKeeper, callOwn: OwnMethod, args: IArguments) => unknown

function keeperOf(collection: object): CollectionKeeper {
  return ownAmong((collection as VueMarks).__ob__)!.keeper as CollectionKeeper
}

function ownMethod(overridden: AnyFunction, name: string): OwnMethod {
  // In place, looking the name up would find our method again.
  return ({ inner, isInPlace }, args) => (isInPlace ? overridden : inner[name]).apply(inner, args as never)
}

/** Subscribes the reader to the whole collection, and tells whether values must pass through `show`. */
function readWhole(keeper: CollectionKeeper, part: 'keys' | 'entries'): boolean {
  const sub = keeper.sources && keeper.sources.trackAll(part)
  return !keeper.isInPlace || sub !== undefined
}

function showEntry(keeper: CollectionKeeper, entry: unknown): unknown {
  if (!isArray(entry)) return entry
  const key = keeper.show(entry[0])
  const value = keeper.show(entry[1])
  return keeper.isInPlace ? entry : [key, value]
}

const setEntry: Write = (keeper, callOwn, args) => {
  const { sources, inner } = keeper
  const key = (args[0] = keeper.keyToWrite(args[0]))
  const value = (args[1] = keeper.toStored(args[1]))
  const oldValue: unknown = sources.builtIn.get.call(inner, key)
  const existed = oldValue !== undefined || sources.hasKey(key)
  const result: unknown = callOwn(keeper, args)
  if (!existed) sources.triggerKey('add', key, keeper.writer(), value)
  else if (hasChanged(sources.builtIn.get.call(inner, key), oldValue)) {
    sources.triggerKey('set', key, keeper.writer(), value, oldValue)
  }
  return result
}

const addMember: Write = (keeper, callOwn, args) => {
  const held = storedKey(keeper.inner, args[0])
  const existed = keeper.sources.hasKey(held)
  const member = (args[0] = existed ? held : keeper.toStored(held))
  const result: unknown = callOwn(keeper, args)
  if (!existed) keeper.sources.triggerKey('add', member, keeper.writer(), member)
  return result
}

const deleteKey: Write = (keeper, callOwn, args) => {
  const { sources, inner } = keeper
  const key = (args[0] = keeper.keyToWrite(args[0]))
  const existed = sources.hasKey(key)
  const oldValue: unknown = __DEV__ && sources.builtIn.get ? sources.builtIn.get.call(inner, key) : undefined
  const result: unknown = callOwn(keeper, args)
  if (existed || result) sources.triggerKey('delete', key, keeper.writer(), undefined, oldValue)
  return result
}

const clearAll: Write = (keeper, callOwn, args) => {
  const keys = keeper.keysToClear()
  const result: unknown = callOwn(keeper, args)
  if (keys.length) keeper.sources.triggerClear(keys, keeper.writer())
  return result
}

export const collectionOverlay = /*#__PURE__*/ defineOverlay((override, overlay, base) => {
  const isMap = 'get' in base

  // Any method that is not overridden again below reads it all, as `union` does. Those of Set include those of Map.
  override(methodsOf(Set.prototype), (original, name) => {
    const callOwn = ownMethod(original, name)
    return function (this: object) {
      const keeper = keeperOf(this)
      readWhole(keeper, 'entries')
      return callOwn(keeper, arguments)
    }
  })

  override('keys values entries @@iterator', (original, given) => {
    const name = given !== '@@iterator' ? given : isMap ? 'entries' : 'values'
    const callOwn = ownMethod(original, name)
    return function (this: object) {
      const keeper = keeperOf(this)
      const mustShow = readWhole(keeper, isMap && name === 'keys' ? 'keys' : 'entries')
      const iterator = callOwn(keeper, arguments)
      // A subclass may answer with something else, such as an array.
      if (!mustShow || !iterator || !iterator.next) return iterator
      return mapIterator(iterator, (item) => (name === 'entries' ? showEntry(keeper, item) : keeper.show(item)))
    }
  })

  override('forEach', (original, name) => {
    const callOwn = ownMethod(original, name)
    return function (this: object, callback: AnyFunction, self: unknown) {
      const keeper = keeperOf(this)
      const visit = (value: unknown, key: unknown, collection: unknown): unknown =>
        callback.call(self, keeper.show(value), keeper.show(key), keeper.isInPlace ? collection : this)
      if (readWhole(keeper, 'entries') && isFunction(callback)) arguments[0] = visit
      return callOwn(keeper, arguments)
    }
  })

  override('get has', (original, name) => {
    const callOwn = ownMethod(original, name)
    return function (this: object, key: unknown) {
      const keeper = keeperOf(this)
      if (isObject(key)) arguments[0] = storedKey(keeper.inner, key)
      const result: unknown = callOwn(keeper, arguments)
      const sources = keeper.sources
      const sub = sources && activeSub()
      // A subclass may look under another key.
      if (sub && original !== sources.builtIn[name]) sources.trackAll('entries')
      else if (sub) sources.trackKey(key, name as 'get' | 'has', sub)
      return keeper.show(result)
    }
  })

  override('getOrInsert getOrInsertComputed', (_, name) => {
    return function (this: Map<unknown, unknown>, key: unknown, fallback: AnyFunction) {
      if (!this.has(key)) this.set(key, name === 'getOrInsert' ? fallback : fallback(key))
      return this.get(key)
    }
  })

  const writes: Record<string, Write> = { set: setEntry, add: addMember, delete: deleteKey, clear: clearAll }
  override(Object.keys(writes).join(' '), (original, name) => {
    const callOwn = ownMethod(original, name)
    const write = writes[name]
    const isChainable = name === 'set' || name === 'add'
    return function (this: object) {
      const keeper = keeperOf(this)
      if (!keeper.sources) {
        if (__DEV__) refuseWrite(`${name}()`)
        return isChainable ? this : name === 'delete' ? false : undefined
      }
      // If the original of a Proxy was converted later, its own method triggers too. The two count as one write.
      const batch = startBatch()
      try {
        const result = write(keeper, callOwn, arguments)
        return isChainable && !keeper.isInPlace ? this : result
      } finally {
        endBatch(batch)
      }
    }
  })

  if ('size' in base) {
    const getSize = findDescriptor(base, 'size').get!
    defineHiddenAccessor(overlay, 'size', function (this: object) {
      const keeper = keeperOf(this)
      readWhole(keeper, 'entries')
      return keeper.isInPlace ? getSize.call(this) : keeper.inner.size
    })
  }
})

export function keepReadonly(source: object, show: (value: unknown) => unknown): CollectionKeeper {
  return { inner: source as CollectionMethods, isInPlace: false, sources: undefined, show }
}
