// The traps of a reactive object.

import { hasChanged, hasOwn, isArray, isIndex, isObject, type Data } from '../../runtimeContext/language'
import { activeSub } from '../bridge/activeSub'
import { untracked } from '../bridge/bridge'
import { endBatch, startBatch, triggerAll, type Source, type Subscriber } from '../graph/graph'
import { del, set } from '../inPlace/setAndDel'
import { isRef } from '../state/isRef'
import { observerOf } from '../state/lookup'
import { isReadonly } from '../state/marks'
import { Mode } from '../state/mode'
import { refuseWrite } from '../state/warnings'
import { Handler, mayBeMark, NO_MARK, type Visit } from './handler'
import type { ProxyKind } from './kind'
import type { ObjectSources } from './objectSources'

/** The language reads these, such as `Symbol.iterator`, and no program changes them. */
function isBuiltInSymbol(key: string | symbol): boolean {
  return typeof key === 'symbol' && (Symbol as unknown as Data)[String(key).slice('Symbol(Symbol.'.length, -1)] === key
}

/** No trap of ours tracks the language's own, so this asks with `in` first. */
function hasOwnProperty(this: object, key: PropertyKey): boolean {
  return key in this && hasOwn(this, key)
}

export class ObjectHandler extends Handler implements ProxyHandler<object> {
  constructor(
    readonly sources: ObjectSources,
    kind: ProxyKind,
  ) {
    super(sources.target, kind)
  }

  get(target: object, key: string | symbol, receiver: object): unknown {
    if (mayBeMark(key)) {
      const mark = this.readMark(target, key, receiver)
      if (mark !== NO_MARK) return mark
    }
    if (isBuiltInSymbol(key)) return Reflect.get(target, key, receiver)
    const sub = activeSub()
    if (sub !== undefined) this.sources.trackKey(key, 'get', sub)
    const value: unknown = Reflect.get(target, key, receiver)
    if (isObject(value)) return this.showObject(value, key, sub)
    return value === Object.prototype.hasOwnProperty ? hasOwnProperty : value
  }

  has(target: object, key: string | symbol): boolean {
    if (key === '__ob__') return true
    const sub = activeSub()
    if (sub !== undefined && !isBuiltInSymbol(key)) this.sources.trackKey(key, 'has', sub)
    return key in target
  }

  ownKeys(target: object): (string | symbol)[] {
    const sub = activeSub()
    if (sub !== undefined) this.sources.trackWhole(this.sources.getKeyList(), sub)
    return Reflect.ownKeys(target)
  }

  set(target: object, key: string | symbol, given: unknown, receiver: object): boolean {
    const descriptor = Reflect.getOwnPropertyDescriptor(target, key)
    const isPlainKey = descriptor ? descriptor.writable === true : !(key in target)
    const oldValue: unknown = isPlainKey ? descriptor && descriptor.value : untracked(() => Reflect.get(target, key))
    const value = this.toStored(given)

    if (isObject(oldValue) && this.unwrapsAt(key) && isRef(oldValue) && !isRef(value)) {
      if (!isReadonly(oldValue)) oldValue.value = value
      else if (__DEV__) refuseWrite(`Setting "${String(key)}"`)
      return true
    }
    // It is an object that inherits from ours.
    if (!this.isReceiver(target, receiver)) return Reflect.set(target, key, value, receiver)

    const batch = startBatch()
    try {
      const oldLength = isArray(target) ? target.length : 0
      const isDone = this.write(target, key, value, isPlainKey ? target : receiver)
      if (isDone) this.triggerWrite(key, value, this.toStored(oldValue), !!descriptor, oldLength)
      return isDone
    } finally {
      endBatch(batch)
    }
  }

  deleteProperty(target: object, key: string | symbol): boolean {
    const descriptor = Reflect.getOwnPropertyDescriptor(target, key)
    if (!descriptor || !descriptor.configurable) return !descriptor
    const batch = startBatch()
    try {
      // In an array, `del` would close the gap.
      if (this.sources.isConverted && isArray(target) && isIndex(key)) set(target, key, undefined)
      else if (this.sources.isConverted) del(target, key)
      delete (target as Data)[key as string]
      this.sources.triggerKey('delete', key, undefined, descriptor.value)
      return true
    } finally {
      endBatch(batch)
    }
  }

  getSource(): object {
    return this.sources.target
  }

  getShape(): Source {
    return this.sources.getKeyList()
  }

  isWalkable(): boolean {
    return true
  }

  triggerEverything(): void {
    triggerAll(this.sources.listAll())
  }

  readAll(sub: Subscriber, visit: Visit): void {
    const { sources, proxy } = this
    const target = sources.target
    sources.trackWhole(sources.getEverything(), sub)
    if (sources.isConverted) observerOf(target)!.trackShape(sub)
    const read = (key: string | symbol): void => {
      const value: unknown = Reflect.get(target, key, proxy)
      if (isObject(value)) visit(this.showObject(value, key, sub))
    }
    Object.keys(target).forEach(read)
    for (const key of Object.getOwnPropertySymbols(target)) {
      if (Object.prototype.propertyIsEnumerable.call(target, key)) read(key)
    }
  }

  protected unwrapsAt(_key: string | symbol): boolean {
    return !(this.kind.mode & Mode.Shallow)
  }

  protected triggerWrite(
    key: string | symbol,
    value: unknown,
    old: unknown,
    existed: boolean,
    _oldLength: number,
  ): void {
    if (!existed) this.sources.triggerKey('add', key, value)
    else if (hasChanged(value, old)) this.sources.triggerKey('set', key, value, old)
  }

  private showObject(value: object, key: string | symbol, sub: Subscriber | undefined): unknown {
    const shown = this.showHeld(value, sub)
    return shown === value && this.unwrapsAt(key) && isRef(value) ? value.value : shown
  }

  /** A setter needs the Proxy as its `this`. For any other key, that would only make the write slow. */
  private write(target: object, key: string | symbol, value: unknown, receiver: object): boolean {
    if (!this.sources.isConverted) return Reflect.set(target, key, value, receiver)
    set(target, key, value)
    return true
  }
}
