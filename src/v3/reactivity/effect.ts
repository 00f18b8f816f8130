// The bare effect that libraries build their own watchers on.

import { enterRun, leaveRun, onBridge } from '../../reactivity/bridge/bridge'
import { callGuarded } from '../../reactivity/bridge/errors'
import { setDebugHooks, type DebuggerOptions } from '../../reactivity/debug/hooks'
import { Effect } from '../../reactivity/effects/effect'
import { getCurrentScope } from '../../reactivity/effects/effectScope'
import { runSyncJob } from '../../reactivity/effects/scheduler'
import { dropMark, isStale, time } from '../../reactivity/graph/graph'
import { runsOnServer } from '../../runtimeContext/vue'

/** Decides when an effect runs again, in place of running it at each write. */
export type EffectScheduler = () => unknown

/** The options of `effect`. */
export interface ReactiveEffectOptions extends DebuggerOptions {
  scheduler?: EffectScheduler
  onStop?: () => void
}

/** Runs an effect by hand, and returns its result. */
export interface ReactiveEffectRunner<T = any> {
  (): T
  effect: ReactiveEffect<T>
}

/** Tracks what a function reads, and runs it again at each write to that. It waits for `run` to start. */
export interface ReactiveEffect<T = any> extends Omit<ReactiveEffectOptions, keyof DebuggerOptions> {
  fn: () => T
  readonly active: boolean
  /** True if something that it read has changed since its last run. */
  readonly dirty: boolean
  run(): T
  stop(): void
  pause(): void
  resume(): void
}

function runBare<T>(effect: BareEffect<T>): T {
  const startedAt = time.now
  const outer = enterRun(effect)
  try {
    return effect.fn()
  } finally {
    leaveRun(effect, outer, startedAt)
  }
}

function callScheduler(effect: ReactiveEffect): unknown {
  return effect.scheduler!()
}

class BareEffect<T> extends Effect implements ReactiveEffect<T> {
  scheduler: EffectScheduler | undefined = undefined
  onStop: (() => void) | undefined = undefined

  constructor(public fn: () => T) {
    super('sync')
    const scope = getCurrentScope()
    // The server never destroys a component, so there a subscription would outlive its request.
    if ((runsOnServer() && this.vm) || (scope && !scope.active)) this.stop()
  }

  get dirty(): boolean {
    return this.active && onBridge(isStale, this)
  }

  run(): T {
    return this.active ? onBridge(runBare, this) : this.fn()
  }

  protected performSync(): void {
    if (this.scheduler) runSyncJob(this)
    else super.performSync()
  }

  runJob(): void {
    if (!this.scheduler) return super.runJob()
    dropMark(this)
    if (this.active) callGuarded(callScheduler, this.vm, 'effect scheduler', this)
  }

  stop(): void {
    const wasActive = this.active
    super.stop()
    if (wasActive && this.onStop) this.onStop()
  }

  protected forget(): void {}
}

/** Tracks what a function reads, and runs it again at each write to that. It waits for `run` to start. */
export const ReactiveEffect: new <T = any>(fn: () => T) => ReactiveEffect<T> = BareEffect

/** Runs a function now, and again at each write to something that it read. Apps mostly want `watchEffect`. */
export function effect<T = any>(fn: () => T, options: ReactiveEffectOptions = {}): ReactiveEffectRunner<T> {
  const inner = (fn as Partial<ReactiveEffectRunner<T>>).effect
  const made = new BareEffect(inner instanceof BareEffect ? inner.fn : fn)
  made.scheduler = options.scheduler
  made.onStop = options.onStop
  if (__DEV__) setDebugHooks(made, options)
  try {
    made.run()
  } catch (error) {
    made.stop()
    throw error
  }
  return Object.assign(() => made.run(), { effect: made })
}

/** Stops the effect behind a runner. */
export function stop(runner: ReactiveEffectRunner): void {
  runner.effect.stop()
}

/** The values of `type` in the event that `onTrack` gets. */
export const TrackOpTypes = { GET: 'get', HAS: 'has', ITERATE: 'iterate' } as const
/** The values of `type` in the event that `onTrigger` gets. */
export const TriggerOpTypes = { SET: 'set', ADD: 'add', DELETE: 'delete', CLEAR: 'clear' } as const
