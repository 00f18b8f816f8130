export { plugin as default, version } from './install'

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
} from './apis/watch'
export type {
  MultiWatchSources,
  ReactiveEffect,
  ServerWatcherListener,
  VueWatcher,
  WatchCallback,
  WatchEffect,
  WatchHandle,
  WatchOptions,
  WatchOptionsBase,
  WatchSource,
  WatchStopHandle,
} from './apis/watch'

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
} from './component/componentTypes'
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
} from './component/propTypes'
export type { Slot, Slots } from './component/slots'

export { isRef, toValue, unref, type MaybeRef, type MaybeRefOrGetter, type Ref } from './reactivity/baseRef'
export { computed } from './reactivity/computed'
export type {
  ComputedGetter,
  ComputedRef,
  ComputedSetter,
  WritableComputedOptions,
  WritableComputedRef,
} from './reactivity/computed'
export { createRef, customRef, type CustomRefFactory } from './reactivity/customRef'
export type { DebuggerEvent, DebuggerOptions } from './reactivity/debug'
export type { FlushMode, OnCleanup } from './reactivity/effect'
export { effectScope, EffectScope, getCurrentScope, onScopeDispose } from './reactivity/effectScope'
export { isProxy, isRaw, isReactive, isReadonly, isShallow, markRaw, toRaw, type Raw } from './reactivity/marks'
export { reactive, shallowReactive } from './reactivity/reactive'
export { readonly, shallowReadonly } from './reactivity/readonly'
export { ref, shallowRef, triggerRef } from './reactivity/ref'
export { del, set } from './reactivity/setAndDel'
export { proxyRefs, toRef, toRefs, type ToRef, type ToRefs } from './reactivity/toRef'
export type {
  DeepReadonly,
  Reactive,
  ShallowReactive,
  ShallowRef,
  ShallowUnwrapRef,
  UnwrapNestedRefs,
  UnwrapRef,
  UnwrapRefSimple,
} from './reactivity/types'

export type { Data } from './runtimeContext/language'
export { configure, type Settings } from './runtimeContext/settings'
export { isVNode, nextTick } from './runtimeContext/vue'
export { warn } from './runtimeContext/warn'
