import { setDebugHooks, type DebuggerOptions } from '../reactivity/debug/hooks'
import { classicRules } from '../reactivity/effects/classicRules'
import type { Effect } from '../reactivity/effects/effect'
import { getCurrentScope } from '../reactivity/effects/effectScope'
import { EffectWatcher } from '../reactivity/effects/effectWatcher'
import { queueForMount } from '../reactivity/effects/scheduler'
import { SourceWatcher, type WatchRules } from '../reactivity/effects/sourceWatcher'
import { Flag } from '../reactivity/graph/graph'
import { current } from '../runtimeContext/current'
import { isFunction, noop } from '../runtimeContext/language'
import { detectEnvironment, host } from '../runtimeContext/vue'
import { warn } from '../runtimeContext/warn'
import type {
  MaybeUndefined,
  MultiWatchSources,
  SourceValues,
  WatchCallback,
  WatchEffect,
  WatchHandle,
  WatchOptions,
  WatchOptionsBase,
  WatchSource,
  WatchStopHandle,
} from './watchTypes'

/** A running watcher, as `getCurrentWatcher` gives it. */
export interface ReactiveEffect {
  readonly active: boolean
  stop(): void
  pause(): void
  resume(): void
}

/** Gets a watcher's stop function. It may return a function through which all later runs are made. */
export type ServerWatcherListener = (stop: WatchStopHandle) => ((run: () => void) => void) | void

let serverWatcherListener: ServerWatcherListener | undefined

/**
 * For server frameworks: tells a listener of each watcher that a server makes outside a component,
 * so that it can tie the watcher to a request. A later listener replaces an earlier one.
 */
export function onServerWatcher(listener: ServerWatcherListener | undefined): void {
  serverWatcherListener = listener
}

/** Makes the first run, or hands that to `defer`. */
function start(effect: Effect, options: WatchOptionsBase | undefined, defer?: (effect: Effect) => void): WatchHandle {
  const handle = effect.stop.bind(effect) as WatchHandle
  handle.stop = handle
  handle.pause = effect.pause.bind(effect)
  handle.resume = effect.resume.bind(effect)
  if (__DEV__) setDebugHooks(effect, options)
  detectEnvironment()

  // The server never destroys a component, so there a subscription would outlive its request.
  const isInServerRender = host.isServer && !!(current.vm || effect.vm)
  const scope = getCurrentScope()
  if (!defer) effect.runJob()
  else if (!isInServerRender) defer(effect)

  if (isInServerRender) effect.abandon()
  else if (scope && !scope.active) effect.stop()
  else if (host.isServer && serverWatcherListener) effect.around = serverWatcherListener(handle)
  return handle
}

function runWhenDomIsReady(effect: Effect): void {
  effect.flags |= Flag.Queued
  if (effect.vm && !effect.vm._isMounted) queueForMount(effect, effect.vm)
  else effect.perform()
}

function warnOfWatchOptions(options: WatchOptions): void {
  for (const name of ['immediate', 'deep', 'once'] as const) {
    if (options[name] !== undefined) {
      warn(`watchEffect() ignores the option "${name}". Leave it out, or use watch() with a source and a callback.`)
    }
  }
}

/** Runs a function now, and again whenever something that it read changes. */
export function watchEffect(run: WatchEffect, options?: WatchOptionsBase): WatchHandle {
  if (__DEV__ && options) warnOfWatchOptions(options)
  const flush = options && options.flush
  return start(new EffectWatcher(run, flush), options, flush === 'post' ? runWhenDomIsReady : undefined)
}

/** `watchEffect` that runs after the DOM is patched. Its first run waits for the mount. */
export function watchPostEffect(run: WatchEffect, options?: DebuggerOptions): WatchHandle {
  return watchEffect(run, __DEV__ ? { ...options, flush: 'post' } : { flush: 'post' })
}

/** `watchEffect` that runs at each write. */
export function watchSyncEffect(run: WatchEffect, options?: DebuggerOptions): WatchHandle {
  return watchEffect(run, __DEV__ ? { ...options, flush: 'sync' } : { flush: 'sync' })
}

/** Calls back when any of several sources changes, with the values of all. */
export function watch<T extends MultiWatchSources, Immediate extends Readonly<boolean> = false>(
  sources: readonly [...T],
  callback: WatchCallback<SourceValues<T, false>, SourceValues<T, Immediate>>,
  options?: WatchOptions<Immediate>,
): WatchHandle
/** Calls back when a ref or the result of a getter changes. */
export function watch<T, Immediate extends Readonly<boolean> = false>(
  source: WatchSource<T>,
  callback: WatchCallback<T, MaybeUndefined<T, Immediate>>,
  options?: WatchOptions<Immediate>,
): WatchHandle
/** Calls back when anything inside a reactive object changes. */
export function watch<T extends object, Immediate extends Readonly<boolean> = false>(
  source: T,
  callback: WatchCallback<T, MaybeUndefined<T, Immediate>>,
  options?: WatchOptions<Immediate>,
): WatchHandle
export function watch(source: unknown, callback: WatchCallback, options?: WatchOptions): WatchHandle {
  return watchBy(classicRules, source, callback, options)
}

/** What `watch` does in every entry. */
export function watchBy(
  rules: WatchRules,
  source: unknown,
  callback: WatchCallback,
  options?: WatchOptions,
): WatchHandle {
  if (isFunction(callback)) return start(new SourceWatcher(source, callback, options || {}, rules), options)
  if (__DEV__) warn('watch() was given no callback. Pass one as its second argument, or use watchEffect().')
  // vca takes this for an effect, whose options come second.
  const effectOptions: WatchOptionsBase = callback || {}
  return start(new EffectWatcher(isFunction(source) ? source : noop, effectOptions.flush), effectOptions)
}

/** Returns the watcher whose effect or callback is running. */
export function getCurrentWatcher(): ReactiveEffect | undefined {
  return current.watcher as Effect | undefined
}

/** Registers a function to call before the running watcher's next run, and when it stops. */
export function onWatcherCleanup(cleanup: () => void, failSilently?: boolean, watcher?: ReactiveEffect): void {
  const owner = (watcher || current.watcher) as Effect | undefined
  if (owner) owner.addCleanup(cleanup)
  else if (__DEV__ && !failSilently) {
    warn('onWatcherCleanup() ran with no active watcher. Call it in a watcher, before any await.')
  }
}
