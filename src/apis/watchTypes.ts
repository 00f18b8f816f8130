import type { DebuggerOptions } from '../reactivity/debug/hooks'
import type { FlushMode, OnCleanup } from '../reactivity/effects/effect'
import type { Ref } from '../reactivity/state/types'

/** The function that `watchEffect` runs. */
export type WatchEffect = (onCleanup: OnCleanup) => void
/** What `watch` can follow, besides a reactive object. */
export type WatchSource<T = any> = Ref<T> | (() => T)
/** Several sources for one watcher. */
export type MultiWatchSources = Array<object | WatchSource<unknown>>
/** The function that `watch` calls after a change. */
export type WatchCallback<Value = any, OldValue = any> = (value: Value, oldValue: OldValue, onCleanup: OnCleanup) => any
/** Stops a watcher. */
export type WatchStopHandle = () => void

/** Stops a watcher when it is called, and can also pause it. */
export interface WatchHandle extends WatchStopHandle {
  stop: () => void
  pause: () => void
  /** If a change was missed, the watcher runs once. */
  resume: () => void
}

/** The options of `watchEffect`. */
export interface WatchOptionsBase extends DebuggerOptions {
  flush?: FlushMode
}

/** The options of `watch`. */
export interface WatchOptions<Immediate = boolean> extends WatchOptionsBase {
  /** Calls back at once, too. */
  immediate?: Immediate
  /** Follows changes inside the value: at any depth, or down to this many levels. */
  deep?: boolean | number
  /** Stops after the first callback. */
  once?: boolean
}

/** A Vue 2 watcher, as `@vue/composition-api` typed it. Our own watchers are not of this kind. */
export interface VueWatcher {
  lazy: boolean
  value: any
  get(): any
  run(): void
  teardown(): void
}

export type MaybeUndefined<T, Immediate> = Immediate extends true ? T | undefined : T
export type SourceValues<T, Immediate> = {
  -readonly [Index in keyof T]: MaybeUndefined<T[Index] extends WatchSource<infer Value> ? Value : T[Index], Immediate>
}
