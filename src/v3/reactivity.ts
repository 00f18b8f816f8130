// Vue 3.5's reactivity API. What follows the same rules in both entries is the very same function.

import './reactivity/arrayProps'
import './reactivity/rawMark'

export {
  effect,
  ReactiveEffect,
  stop,
  TrackOpTypes,
  TriggerOpTypes,
  type EffectScheduler,
  type ReactiveEffectOptions,
  type ReactiveEffectRunner,
} from './reactivity/effect'
export { computed } from './reactivity/computed'
export { proxyRefs } from './reactivity/proxyRefs'
export { ref, shallowRef } from './reactivity/refs'
export { reactive, readonly, shallowReactive, shallowReadonly } from './reactivity/state'
export { toRef, toRefs } from './reactivity/toRef'
export { watch } from './reactivity/watch'

export {
  customRef,
  del,
  effectScope,
  EffectScope,
  getCurrentScope,
  getCurrentWatcher,
  isProxy,
  isReactive,
  isReadonly,
  isRef,
  isShallow,
  markRaw,
  onScopeDispose,
  onWatcherCleanup,
  set,
  toRaw,
  toValue,
  triggerRef,
  unref,
  watchEffect,
  watchPostEffect,
  watchSyncEffect,
} from '../index'
export type {
  ComputedGetter,
  ComputedRef,
  ComputedSetter,
  CustomRefFactory,
  DebuggerEvent,
  DebuggerOptions,
  DeepReadonly,
  MaybeRef,
  MaybeRefOrGetter,
  MultiWatchSources,
  OnCleanup,
  Raw,
  Reactive,
  Ref,
  ShallowReactive,
  ShallowRef,
  ShallowUnwrapRef,
  ToRef,
  ToRefs,
  UnwrapNestedRefs,
  UnwrapRef,
  WatchCallback,
  WatchEffect,
  WatchHandle,
  WatchOptions,
  WatchOptionsBase,
  WatchSource,
  WatchStopHandle,
  WritableComputedOptions,
  WritableComputedRef,
} from '../index'
