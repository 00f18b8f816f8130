// The watcher that compares the values of a source, and calls back when they differ.

import { hasChanged, isArray, isFunction, isObject, noop, type AnyFunction } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { offBridge, runTracked } from '../bridge/bridge'
import { awaitInstallation } from '../bridge/early'
import { reportError, reportRejection } from '../bridge/errors'
import { Flag, wasForced } from '../graph/graph'
import { isRef } from '../state/isRef'
import { isReactive, isShallow } from '../state/marks'
import { traverse } from '../state/traverse'
import { Effect, type FlushMode } from './effect'

export interface SourceOptions {
  flush?: FlushMode
  deep?: boolean | number
  immediate?: boolean
  once?: boolean
}

/** Where the entries differ. All but the first rule concern a watcher with a single source. */
export interface WatchRules {
  /** Tells whether a reactive source is watched one level deep only, unless `deep` is given. */
  isShallow(source: unknown): boolean
  /** Subscribes the watcher to more than its source has read. */
  follow(value: object, watcher: SourceWatcher): void
  /** Tells whether a run that gave the same object again counts as a change. */
  isSameObjectNew(value: object, since: number, watcher: SourceWatcher): boolean
  /** The old value for an `immediate` callback. */
  firstOldValue(value: unknown): unknown
}

export class SourceWatcher extends Effect {
  private value: unknown = undefined
  private readonly isMultiple: boolean
  /** A deep or shallow source gives the same value after a change, so each run counts as one. */
  private readonly firesOnEveryRun: boolean
  private readonly deep: boolean | number | undefined
  private readonly immediate: boolean | undefined
  private readonly once: boolean | undefined

  constructor(
    public source: unknown,
    private callback: AnyFunction,
    options: SourceOptions,
    private readonly rules: WatchRules,
  ) {
    super(options.flush)
    this.isMultiple = isArray(source) && !isReactive(source)
    this.deep = options.deep
    this.immediate = options.immediate
    this.once = options.once
    this.firesOnEveryRun =
      !!this.deep || (this.isMultiple ? (source as unknown[]).some(hidesChanges) : hidesChanges(source))
    if (__DEV__) (this.isMultiple ? (source as unknown[]) : [source]).forEach(warnIfInvalid)
  }

  protected run(): void {
    // Taken now, since a getter that stops its own watcher still gets this last callback.
    const { checkedAt: since, value: last, callback } = this
    const isFirstRun = since === 0
    let value: unknown
    try {
      value = runTracked(this, SourceWatcher.readAll, this)
    } catch (error) {
      reportError(error, this.vm, 'watcher getter')
      return
    }

    this.value = value
    const old = this.isMultiple ? last || [] : isFirstRun ? this.rules.firstOldValue(value) : last
    const callsBack = isFirstRun ? this.immediate : this.firesOnEveryRun || this.differs(value, old, since)
    if (callsBack) this.callBack(callback, value, old)
  }

  private callBack(callback: AnyFunction, value: unknown, old: unknown): void {
    this.cleanUp()
    try {
      const result: unknown = offBridge((onCleanup) => callback(value, old, onCleanup), this.onCleanup)
      reportRejection(result, this.vm, 'watcher callback')
    } finally {
      if (this.once) this.stop()
    }
  }

  /**
   * Subscribes afresh, on the bridge. It stays dirty only if a primitive has changed: a getter may well make
   * a new object each time.
   */
  reread(): void {
    try {
      const value = runTracked(this, SourceWatcher.readAll, this)
      const [now, before] = (this.isMultiple ? [value, this.value || []] : [[value], [this.value]]) as unknown[][]
      if (now.some((item, i) => !isObject(item) && hasChanged(item, before[i]))) this.flags |= Flag.Dirty
      else this.value = value
    } catch {
      // Its next run reports that.
      this.flags |= Flag.Dirty
    }
  }

  private static readAll(watcher: SourceWatcher): unknown {
    const source = watcher.source
    awaitInstallation(watcher)
    if (watcher.isMultiple) return (source as unknown[]).map(watcher.read, watcher)
    const value = watcher.read(source)
    if (isObject(value) && !watcher.deep) watcher.rules.follow(value, watcher)
    return value
  }

  private read(source: unknown): unknown {
    const depth = this.deep === true ? Infinity : this.deep || 0
    if (isFunction(source)) return this.readGetter(source, depth)
    if (isRef(source)) return depth ? traverse(source.value, depth) : source.value
    if (!isReactive(source)) return
    const isDeepByDefault = this.deep === undefined && !this.rules.isShallow(source)
    return traverse(source, depth || (isDeepByDefault ? Infinity : 1))
  }

  /** A getter that throws counts as giving `undefined`, as in Vue 2 and 3 alike. */
  private readGetter(getter: AnyFunction, depth: number): unknown {
    try {
      return depth ? traverse(getter(), depth) : getter()
    } catch (error) {
      reportError(error, this.vm, 'watcher getter')
    }
  }

  private differs(value: unknown, old: unknown, since: number): boolean {
    if (this.isMultiple) return (value as unknown[]).some((item, i) => this.isNew(item, (old as unknown[])[i], since))
    return this.isNew(value, old, since) || (isObject(value) && this.rules.isSameObjectNew(value, since, this))
  }

  private isNew(value: unknown, old: unknown, since: number): boolean {
    return hasChanged(value, old) || (isObject(value) && wasForced(this, since))
  }

  protected forget(): void {
    this.callback = noop
    this.source = this.value = undefined
  }
}

function hidesChanges(source: unknown): boolean {
  return isShallow(source) || (!isRef(source) && isReactive(source))
}

function warnIfInvalid(source: unknown): void {
  if (isFunction(source) || isRef(source) || isReactive(source)) return
  const given = isObject(source) ? 'a plain object' : `the value ${String(source)}`
  warn(`Invalid watch source: watch() was given ${given}. Pass a ref, a getter, a reactive object or an array of them.`)
}
