import { addHook, current } from '../../runtimeContext/current'
import type { Vm } from '../../runtimeContext/internals'
import { warn } from '../../runtimeContext/warn'
import { callEachGuarded } from '../bridge/errors'

/** What a scope can hold: a watcher or another scope. */
export interface Stoppable {
  readonly active: boolean
  stop(): void
  pause(): void
  resume(): void
}

/** The calls of `on` that no `off` has undone. */
const turnedOn: { scope: EffectScope; outer: object | undefined }[] = []

/** Collects the watchers and scopes made while it runs, so that they can be stopped together. */
export class EffectScope implements Stoppable {
  /** False once it has stopped. */
  active = true
  /** The watchers and scopes that it holds. Some may have stopped already. */
  effects: Stoppable[] = []
  /** The callbacks given to `onScopeDispose`. */
  cleanups: (() => void)[] = []
  /** @internal The component that its watchers belong to. */
  vm: Vm | undefined
  private readonly parent: EffectScope | undefined
  private stoppedCount = 0
  private isPaused = false

  constructor(detached?: boolean) {
    const parent = (this.parent = detached ? undefined : getCurrentScope())
    this.vm = parent && parent.vm
    if (parent) parent.effects.push(this)
  }

  /** @internal Keeps a scope that is put in state from being converted. */
  get _isVue(): boolean {
    return true
  }

  /** Calls a function with this scope as the current one, and returns its result. */
  run<T>(fn: () => T): T | undefined {
    if (!this.active) {
      if (__DEV__) warn('run() was called on an effect scope that has stopped. Make a new one with effectScope().')
      return
    }
    const outer = current.scope
    current.scope = this
    try {
      return fn()
    } finally {
      current.scope = outer
    }
  }

  /** Makes this the current scope until `off`. Prefer `run`. */
  on(): void {
    turnedOn.push({ scope: this, outer: current.scope })
    current.scope = this
  }

  /** Undoes `on`. */
  off(): void {
    const index = turnedOn.map((entry) => entry.scope).lastIndexOf(this)
    if (index < 0) return
    const { outer } = turnedOn.splice(index, 1)[0]
    // A scope that was turned on after this one stays the current one.
    if (index < turnedOn.length) turnedOn[index].outer = outer
    else current.scope = outer
  }

  /** Pauses its watchers, and those of the scopes inside it. */
  pause(): void {
    this.isPaused = true
    this.effects.forEach((effect) => effect.pause())
  }

  /** Resumes them. Each one that missed a change runs once. */
  resume(): void {
    if (!this.isPaused) return
    this.isPaused = false
    this.effects.slice().forEach((effect) => effect.resume())
  }

  /** Stops its watchers, calls its `onScopeDispose` callbacks, and stops the scopes inside it. */
  stop(): void {
    if (!this.active) return
    const { effects, cleanups, parent } = this
    this.active = false
    effects.forEach((effect) => {
      const isScope = 'effects' in effect
      if (!isScope) effect.stop()
    })
    callEachGuarded(cleanups, this.vm, 'onScopeDispose callback')
    effects.forEach((effect) => effect.stop())
    this.effects = []
    this.cleanups = []
    if (parent) parent.release()
  }

  /** @internal Notes that a member has stopped. Sweeping them out in bulk keeps that O(1). */
  release(): void {
    if (!this.active || ++this.stoppedCount * 2 <= this.effects.length) return
    this.effects = this.effects.filter((effect) => effect.active)
    this.stoppedCount = 0
  }
}

interface VmWithScope extends Vm {
  _effectScope?: EffectScope
}

/** A component's scope is made on demand, and stops with the component's own watchers. */
export function scopeOf(vm: VmWithScope): EffectScope {
  if (!vm._effectScope) {
    const scope = (vm._effectScope = new EffectScope(true))
    scope.vm = vm
    if (vm._isBeingDestroyed) scope.stop()
    else if (vm._watchers) vm._watchers.push({ deps: [], teardown: () => scope.stop() })
    // It is `beforeCreate`.
    else addHook(vm, 'beforeDestroy', () => scope.stop())
  }
  return vm._effectScope
}

/** Makes a scope. Unless it is detached, it stops with the current one. */
export function effectScope(detached?: boolean): EffectScope {
  return new EffectScope(detached)
}

/** Returns the scope that is running, which in `setup` is the component's own. */
export function getCurrentScope(): EffectScope | undefined {
  return (current.scope as EffectScope | undefined) || (current.vm && scopeOf(current.vm))
}

/** Registers a callback for when the current scope stops. */
export function onScopeDispose(callback: () => void, failSilently?: boolean): void {
  const scope = getCurrentScope()
  if (scope) scope.cleanups.push(callback)
  else if (__DEV__ && !failSilently) {
    warn('onScopeDispose() ran with no active scope. Call it in setup() or in effectScope().run(), before any await.')
  }
}
