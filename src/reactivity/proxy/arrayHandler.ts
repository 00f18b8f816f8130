// The traps of a reactive array, and its methods. The language's own would work through the traps, but would
// track each index, and `push` would subscribe its caller to the length that it changes.

import { isFunction, isIndex, mapIterator, type AnyFunction, type Data } from '../../runtimeContext/language'
import { activeSub } from '../bridge/activeSub'
import { untracked } from '../bridge/bridge'
import { endBatch, startBatch, type Source, type Subscriber } from '../graph/graph'
import { ARRAY_SEARCHES, searchEither } from '../inPlace/arrays'
import { handlerOf, type Visit } from './handler'
import { ObjectHandler } from './objectHandler'

/** `native` is the method of `Array.prototype` that it stands in for. */
type ArrayMethod = (handler: ArrayHandler, native: AnyFunction, args: IArguments) => unknown

export class ArrayHandler extends ObjectHandler {
  get(target: object, key: string | symbol, receiver: object): unknown {
    const method = methods.get(key)
    return method !== undefined && this.standsInFor(key) ? method : super.get(target, key, receiver)
  }

  /** Subscribes the reader to every item, and returns the original array. */
  readItems(): unknown[] {
    const sub = activeSub()
    if (sub !== undefined) this.sources.trackWhole(this.sources.getEverything(), sub)
    return this.sources.target as unknown[]
  }

  getShape(): Source {
    return this.sources.getEverything()
  }

  readAll(sub: Subscriber, visit: Visit): void {
    if (this.sources.isConverted) return super.readAll(sub, visit)
    const items = this.readItems()
    for (let i = 0; i < items.length; i++) visit(this.show(items[i]))
  }

  protected unwrapsAt(key: string | symbol): boolean {
    return super.unwrapsAt(key) && !isIndex(key)
  }

  protected triggerWrite(
    key: string | symbol,
    value: unknown,
    old: unknown,
    existed: boolean,
    oldLength: number,
  ): void {
    const { length } = this.sources.target as unknown[]
    if (length !== oldLength) this.sources.triggerLength(key === 'length' ? 'set' : 'add', key, value, oldLength)
    else if (key !== 'length') super.triggerWrite(key, value, old, existed, oldLength)
  }

  /** A subclass keeps its own reading methods. Those of a converted array would mistake the Proxy for it. */
  private standsInFor(key: string | symbol): boolean {
    const own = (this.sources.target as Data)[key as string]
    if (own === nativeMethod(key) || this.sources.isConverted) return true
    return isFunction(own) && NEVER_GENERIC.indexOf(key as string) >= 0
  }
}

const RESIZERS = 'push pop shift unshift splice'
const NEVER_GENERIC = /*#__PURE__*/ `${RESIZERS} ${ARRAY_SEARCHES}`.split(' ')

function nativeMethod(key: string | symbol): AnyFunction | undefined {
  return Array.prototype[key as never]
}

function createMethods(): Map<string | symbol, AnyFunction> {
  const made = new Map<string | symbol, AnyFunction>()
  const define = (names: string, method: (name: string) => ArrayMethod): void => {
    names.split(' ').forEach((name) => {
      const native = nativeMethod(name)
      if (!native) return
      const run = method(name)
      made.set(name, function (this: unknown) {
        const handler = handlerOf(this)
        return handler instanceof ArrayHandler
          ? run(handler, native, arguments)
          : native.apply(this, arguments as never)
      })
    })
  }

  define('forEach map some every findIndex findLastIndex flatMap', () => visitItems)
  define('find findLast', () => (handler, native, args) => handler.show(visitItems(handler, native, args)))
  define('filter', () => (handler, native, args) => showAll(handler, visitItems(handler, native, args) as unknown[]))
  define('reduce reduceRight', () => reduceItems)
  define('join concat toReversed toSorted toSpliced with', () => (handler, native, args) => {
    return native.apply(showAll(handler, handler.readItems()), args as never)
  })
  define(
    'values',
    () => (handler, native) => mapIterator(native.call(handler.readItems()), (item) => handler.show(item)),
  )
  define('entries', () => (handler, native) => {
    return mapIterator(native.call(handler.readItems()), (entry) => showAll(handler, entry as unknown[]))
  })
  made.set(Symbol.iterator, made.get('values')!)
  define(ARRAY_SEARCHES, (name) => (handler, _, args) => {
    const items = handler.readItems()
    return searchEither(items[name as never] as AnyFunction, items, args)
  })
  define(RESIZERS, (name) => (handler, _, args) => resize(handler, name, args))
  // These are here for a converted array, whose own would mistake the Proxy for it.
  define('sort reverse fill copyWithin', () => (handler, native, args) => native.apply(handler.proxy, args as never))
  return made
}

function showAll(handler: ArrayHandler, items: unknown[]): unknown[] {
  return Array.prototype.map.call(items, (item) => handler.show(item))
}

const visitItems: ArrayMethod = (handler, native, args) => {
  const callback: AnyFunction = args[0]
  const self: unknown = args[1]
  const visit = (item: unknown, index: number): unknown => callback.call(self, handler.show(item), index, handler.proxy)
  return native.call(handler.readItems(), isFunction(callback) ? visit : callback)
}

const reduceItems: ArrayMethod = (handler, native, args) => {
  const callback: AnyFunction = args[0]
  // With no initial value, the first item takes its place.
  let startsWithItem = args.length < 2
  const step = (total: unknown, item: unknown, index: number): unknown => {
    const shownTotal = startsWithItem ? handler.show(total) : total
    startsWithItem = false
    return callback(shownTotal, handler.show(item), index, handler.proxy)
  }
  const items = handler.readItems()
  const total = startsWithItem ? native.call(items, step) : native.call(items, step, args[1])
  return startsWithItem ? handler.show(total) : total
}

/** It counts as one write, and as no read. */
function resize(handler: ArrayHandler, name: string, args: IArguments): unknown {
  const items = handler.sources.target as unknown[]
  const method = items[name as never] as AnyFunction
  const batch = startBatch()
  try {
    if (handler.sources.isConverted) return resizeConverted(handler, method, name, args)
    if (method === Array.prototype.push) return pushItems(handler, items, args)
    return untracked(() => method.apply(handler.proxy, args as never))
  } finally {
    endBatch(batch)
  }
}

function pushItems(handler: ArrayHandler, items: unknown[], added: IArguments): number {
  for (let i = 0; i < added.length; i++) {
    const item = handler.toStored(added[i])
    const index = items.push(item) - 1
    handler.sources.triggerLength('add', String(index), item, index)
  }
  return items.length
}

/** Its own method tells all its readers, ours among them, since they track its shape. */
function resizeConverted(handler: ArrayHandler, method: AnyFunction, name: string, args: IArguments): unknown {
  const stored = Array.prototype.map.call(args, (item) => handler.toStored(item))
  const result: unknown = method.apply(handler.sources.target, stored)
  return name === 'splice' ? showAll(handler, result as unknown[]) : handler.show(result)
}

const methods = /*#__PURE__*/ createMethods()
