import './entries/requireProxy'
import './entries/extendVue'

export { default } from '../index'
export * from './reactivity'
export { version } from './app/version'

// These follow Vue 3.5 in the main entry too.
export {
  configure,
  hasInjectionContext,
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
  provide,
  useAttrs,
  useCssModule,
  useId,
  useModel,
  useSlots,
  useSSRContext,
  useTemplateRef,
  warn,
} from '../index'
export type {
  AsyncComponentLoader,
  AsyncComponentOptions,
  ComponentObjectPropsOptions,
  ComponentPropsOptions,
  ComputedOptions,
  EmitFn,
  EmitsOptions,
  ExtractDefaultPropTypes,
  ExtractPropTypes,
  ExtractPublicPropTypes,
  InjectionKey,
  MethodOptions,
  ModelRef,
  ObjectEmitsOptions,
  Prop,
} from '../index'

export { camelize, capitalize } from '../runtimeContext/names'
export { adoptApp } from './app/createApp'
export { callWithAsyncErrorHandling, callWithErrorHandling, handleError } from './components/errorHandling'
export { inject } from './components/inject'
export { nextTick, queuePostFlushCb } from './reactivity/scheduling'
export * from './entries/componentApi'

export { cloneVNode, withDirectives } from './vnodes/cloneVNode'
export { withKeys, withModifiers } from './vnodes/modifiers'
export { Comment, Fragment, isVNode, Text } from './vnodes/nodes/node'
export { vShow } from './vnodes/props/applyDirectives'
export { toHandlerKey, toHandlers } from './vnodes/props/listeners'
export {
  guardReactiveProps,
  mergeProps,
  normalizeClass,
  normalizeProps,
  normalizeStyle,
} from './vnodes/props/mergeProps'
export { resolveComponent, resolveDirective, resolveDynamicComponent } from './vnodes/resolve'
export { toDisplayString } from './vnodes/toDisplayString'
export { createCommentVNode, createTextVNode } from './components/h'

export { useCssVars } from './builtIns/cssVars'
export { KeepAlive } from './builtIns/keepAlive'
export { Suspense } from './builtIns/suspense'
export { Teleport } from './builtIns/teleport'
export { BaseTransition, Transition } from './builtIns/transition'
export { TransitionGroup } from './builtIns/transitionGroup'

// What Vue 3's compiler emits calls to.
export { openBlock, setBlockTracking } from './compiled/blocks'
export * from './compiled/macros'
export { isMemoSame, withMemo } from './compiled/memo'
export { renderList } from './compiled/renderList'
export { popScopeId, pushScopeId, withScopeId } from './compiled/scopeIds'
export { createSlots } from './compiled/slots'
export { createStaticVNode, Static } from './compiled/staticNodes'
export { vModelCheckbox, vModelRadio } from './compiled/vModel/choices'
export { vModelDynamic } from './compiled/vModel/dynamic'
export { vModelSelect } from './compiled/vModel/select'
export { vModelText } from './compiled/vModel/text'
export { withCtx } from './compiled/withCtx'

export type { App, AppConfig, AppContext, FunctionPlugin, ObjectPlugin, Plugin } from './types/app'
export type { KeepAliveProps, TeleportProps, TransitionGroupProps, TransitionProps } from './types/builtIns'
export type {
  AllowedComponentProps,
  Component,
  ComponentCustomOptions,
  ComponentCustomProperties,
  ComponentCustomProps,
  ComponentOptions,
  ComponentOptionsBase,
  ComponentOptionsMixin,
  ComponentProvideOptions,
  ComponentPublicInstance,
  ConcreteComponent,
  CreateComponentPublicInstance,
  DefineComponent,
  DefineSetupFnComponent,
  FunctionalComponent,
  GlobalComponents,
  GlobalDirectives,
  PublicProps,
} from './types/component'
export type { SetupContext, Slot, Slots, SlotsType } from './types/context'
export type { RenderFunction } from './types/defineComponent'
export type {
  Directive,
  DirectiveArguments,
  DirectiveBinding,
  DirectiveHook,
  DirectiveModifiers,
  FunctionDirective,
  ObjectDirective,
} from './types/directive'
export type { ComponentInternalInstance, GenericComponentInstance } from './types/instance'
export type { PropType } from './types/props'
export type {
  CSSProperties,
  HTMLAttributes,
  RendererElement,
  RendererNode,
  StyleValue,
  VNode,
  VNodeArrayChildren,
  VNodeChild,
  VNodeProps,
  VNodeRef,
  VNodeTypes,
} from './types/vnode'

// Under the alias, the declarations of Vue 2's libraries import these from here.
export type {
  AsyncComponent,
  CreateElement,
  DirectiveFunction,
  DirectiveOptions,
  FunctionalComponentOptions,
  PluginFunction,
  PluginObject,
  PropOptions,
  RenderContext,
  VNodeChildren,
  VNodeChildrenArrayContents,
  VNodeComponentOptions,
  VNodeData,
  VNodeDirective,
  VueConstructor,
  WatchHandler,
  WatchOptionsWithHandler,
} from 'vue'
