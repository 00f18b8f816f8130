import './requireProxy'
import './extendVue'

export { default } from '../index'
export * from './reactivity'
export { version } from './version'

// These follow Vue 3.5 in the main entry too.
export {
  configure,
  defineAsyncComponent,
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
  useCssVars,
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
export { adoptApp, createApp, createSSRApp } from './app/createApp'
export { defineComponent } from './components/defineComponent'
export { callWithAsyncErrorHandling, callWithErrorHandling, handleError } from './errorHandling'
export { inject } from './inject'
export { getCurrentInstance } from './instanceFields'
export { nextTick } from './nextTick'

export { KeepAlive, Transition, TransitionGroup } from './vnodes/builtIns'
export { cloneVNode } from './vnodes/cloneVNode'
export { vShow, withDirectives } from './vnodes/directives'
export { createCommentVNode, createTextVNode, createVNode, h } from './vnodes/h'
export { toHandlerKey, toHandlers } from './vnodes/listeners'
export { mergeProps, normalizeClass, normalizeProps, normalizeStyle } from './vnodes/mergeProps'
export { withKeys, withModifiers } from './vnodes/modifiers'
export { Comment, Fragment, isVNode, Text } from './vnodes/nodes'
export { resolveComponent, resolveDirective, resolveDynamicComponent } from './vnodes/resolve'
export { toDisplayString } from './vnodes/toDisplayString'

export type { App, AppConfig, AppContext, FunctionPlugin, ObjectPlugin, Plugin } from './types/app'
export type { KeepAliveProps, TransitionGroupProps, TransitionProps } from './types/builtIns'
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
