// The two kinds of watcher: one that is its own side effect, and one that compares a source's values.

import { hasChanged, isArray, isFunction, isObject, noop, type AnyFunction } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { offBridge, runTracked } from '../bridge/bridge'
import { reportError, reportRejection } from '../bridge/errors'
import { wasForced } from '../graph/graph'
import { isRef } from '../state/isRef'
import { isReactive, isShallow } from '../state/marks'
import { observerOf, trackValue } from '../state/observer'
import { traverse } from '../state/traverse'
import { Effect, type FlushMode } from './effect'

export class EffectWatcher extends Effect {
  constructor(
    private effect: AnyFunction,
    flush: FlushMode | undefined,
  ) {
    super(flush)
  }

  protected run(): void {
    this.cleanUp()
    reportRejection(runTracked(this, this.effect, this.onCleanup), this.vm, 'watcher callback')
  }

  protected forget(): void {
    this.effect = noop
  }
}

interface SourceOptions {
  flush?: FlushMode
  deep?: boolean | number
  immediate?: boolean
  once?: boolean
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
    private source: unknown,
    private callback: AnyFunction,
    options: SourceOptions,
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
    let value: unknown
    try {
      value = runTracked(this, SourceWatcher.readAll, this)
    } catch (error) {
      return void reportError(error, this.vm, 'watcher getter')
    }

    const isFirst = !since
    const old = (isFirst || (this.isMultiple && !last)) && isArray(value) ? [] : last
    this.value = value
    if (isFirst ? !this.immediate : !this.firesOnEveryRun && !this.differs(value, old, since)) return

    this.cleanUp()
    try {
      reportRejection(
        offBridge((onCleanup) => callback(value, old, onCleanup), this.onCleanup),
        this.vm,
        'watcher callback',
      )
    } finally {
      if (this.once) this.stop()
    }
  }

  private static readAll(watcher: SourceWatcher): unknown {
    const source = watcher.source
    return watcher.isMultiple ? (source as unknown[]).map(watcher.read, watcher) : watcher.read(source)
  }

  private read(source: unknown): unknown {
    const deep = this.deep
    const depth = deep === true ? Infinity : deep || 0
    if (isFunction(source)) return this.readGetter(source, depth)
    if (isRef(source)) return depth ? traverse(source.value, depth) : source.value
    if (isReactive(source)) return traverse(source, depth || (deep === undefined && !isShallow(source) ? Infinity : 1))
  }

  /** A getter that throws counts as giving `undefined`, as in Vue 2 and 3 alike. */
  private readGetter(getter: AnyFunction, depth: number): unknown {
    try {
      const value: unknown = getter()
      if (depth) traverse(value, depth)
      else if (isObject(value)) trackValue(value, this)
      return value
    } catch (error) {
      reportError(error, this.vm, 'watcher getter')
    }
  }

  private differs(value: unknown, old: unknown, since: number): boolean {
    return this.isMultiple
      ? (value as unknown[]).some((item, i) => this.isNew(item, (old as unknown[])[i], since))
      : this.isNew(value, old, since) || hasNewShape(value, since)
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
  return isShallow(source) || isReactive(source)
}

function hasNewShape(value: unknown, since: number): boolean {
  const observer = observerOf(value)
  return !!observer && !!observer.shape && observer.shape.changedAt > since
}

function warnIfInvalid(source: unknown): void {
  if (isFunction(source) || isRef(source) || isReactive(source)) return
  const given = isObject(source) ? 'a plain object' : `the value ${String(source)}`
  warn(`Invalid watch source: watch() was given ${given}. Pass a ref, a getter, a reactive object or an array of them.`)
}
