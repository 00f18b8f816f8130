export { plugin as default, version } from './install'

export { configure } from './apis/configure'
export { createApp, type App, type AppConfig } from './apis/createApp'
export {
  defineAsyncComponent,
  type AsyncComponentLoader,
  type AsyncComponentOptions,
} from './apis/defineAsyncComponent'
export type {
  Directive,
  DirectiveBinding,
  DirectiveHook,
  DirectiveModifiers,
  FunctionDirective,
  ObjectDirective,
} from './apis/directives'
export { h, type VNodeRef } from './apis/h'
export {
  useAttrs,
  useCssModule,
  useCSSModule,
  useListeners,
  useSlots,
  useSSRContext,
  useTemplateRef,
} from './apis/helpers'
export { hasInjectionContext, inject, provide, type InjectionKey } from './apis/inject'
export {
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onBeforeUpdate,
  onDeactivated,
  onErrorCaptured,
  onMounted,
  onRenderTracked,
  onRenderTriggered,
  onServerPrefetch,
  onUnmounted,
  onUpdated,
} from './apis/lifecycle'
export { useCssVars } from './apis/useCssVars'
export { useId } from './apis/useId'
export { useModel, type ModelRef } from './apis/useModel'
export {
  getCurrentWatcher,
  onServerWatcher,
  onWatcherCleanup,
  watch,
  watchEffect,
  watchPostEffect,
  watchSyncEffect,
  type ReactiveEffect,
  type ServerWatcherListener,
} from './apis/watch'
export type {
  MultiWatchSources,
  VueWatcher,
  WatchCallback,
  WatchEffect,
  WatchHandle,
  WatchOptions,
  WatchOptionsBase,
  WatchSource,
  WatchStopHandle,
} from './apis/watchTypes'

export type {
  Component,
  ComponentPublicInstance,
  ComponentRenderProxy,
  ComputedOptions,
  DefineComponent,
  MethodOptions,
  RenderFunction,
  SetupFunction,
  StyleValue,
} from './component/types/component'
export type { SetupContext } from './component/context'
export { defineComponent } from './component/defineComponent'
export type { EmitFn, EmitsOptions, ObjectEmitsOptions } from './component/emits'
export { getCurrentInstance, type ComponentInstance, type ComponentInternalInstance } from './component/instance'
export type {
  ComponentObjectPropsOptions,
  ComponentPropsOptions,
  ExtractDefaultPropTypes,
  ExtractPropTypes,
  ExtractPublicPropTypes,
  Prop,
  PropOptions,
  PropType,
} from './component/types/props'
export type { Slot, Slots } from './component/slots'

export { isRef, toValue, unref } from './reactivity/state/isRef'
export type { MaybeRef, MaybeRefOrGetter, Ref, RefMark } from './reactivity/state/types'
export { computed } from './reactivity/refs/computed'
export type {
  ComputedGetter,
  ComputedRef,
  ComputedSetter,
  WritableComputedOptions,
  WritableComputedRef,
} from './reactivity/refs/computed'
export { createRef, customRef, type CustomRefFactory } from './reactivity/refs/customRef'
export type { DebuggerEvent, DebuggerOptions } from './reactivity/debug/hooks'
export type { FlushMode, OnCleanup } from './reactivity/effects/effect'
export { effectScope, EffectScope, getCurrentScope, onScopeDispose } from './reactivity/effects/effectScope'
export { isProxy, isRaw, isReactive, isReadonly, isShallow, markRaw, toRaw } from './reactivity/state/marks'
export { reactive, shallowReactive } from './reactivity/inPlace/reactive'
export { readonly, shallowReadonly } from './reactivity/views/readonly'
export { ref, shallowRef, triggerRef } from './reactivity/refs/ref'
export { del, set } from './reactivity/inPlace/setAndDel'
export { proxyRefs, toRef, toRefs, type ToRef, type ToRefs } from './reactivity/refs/toRef'
export type {
  DeepReadonly,
  Raw,
  Reactive,
  ShallowReactive,
  ShallowRef,
  ShallowUnwrapRef,
  UnwrapNestedRefs,
  UnwrapRef,
  UnwrapRefSimple,
} from './reactivity/state/types'

export type { Data } from './runtimeContext/language'
export type { Settings } from './runtimeContext/settings'
export { isVNode, nextTick } from './runtimeContext/vue'
export { warn } from './runtimeContext/warn'
