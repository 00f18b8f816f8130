// The declarations of libraries fill in Vue 3's type parameters by position, so ours keep those positions.

import type Vue from 'vue'
import type { ComponentOptions as Vue2Options, VueConstructor } from 'vue'
import type { EmitsToProps } from '../../component/emits'
import type {
  ComponentObjectPropsOptions,
  ComponentPropsOptions,
  ComponentRenderProxy,
  ComputedOptions,
  EmitFn,
  EmitsOptions,
  ExtractDefaultPropTypes,
  ExtractPropTypes,
  MethodOptions,
} from '../../index'
import type { DeclaredSlots, SetupContext, SlotsType } from './context'
import type { VNodeChild, VNodeProps } from './vnode'

/** What plugins add to every instance. Augment it in `declare module 'vue'`. */
export interface ComponentCustomProperties {}
/** The options that plugins add. Augment it in `declare module 'vue'`. */
export interface ComponentCustomOptions {}
/** The props that every component takes in TSX. Augment it in `declare module 'vue'`. */
export interface ComponentCustomProps {}
/** The components that need no import. Augment it in `declare module 'vue'`. */
export interface GlobalComponents {}
/** The directives that need no import. Augment it in `declare module 'vue'`. */
export interface GlobalDirectives {}

/** The attributes that fall through to the root of any component. */
export interface AllowedComponentProps {
  class?: unknown
  style?: unknown
}
/** What any component takes, besides its own props. */
export type PublicProps = VNodeProps & AllowedComponentProps & ComponentCustomProps

/** A component's options. */
export type ComponentOptions<Instance = Vue> = Vue2Options<Instance extends Vue ? Instance : Vue> &
  ComponentCustomOptions
/** Options that serve as a mixin. */
export type ComponentOptionsMixin = {}
/** The `provide` option. */
export type ComponentProvideOptions = object
/** A component's options, as the declarations of libraries spell them. */
export type ComponentOptionsBase<
  _Props = {},
  _Bindings = {},
  _OwnData = {},
  _Computeds = {},
  _Methods = {},
  _Mixin = {},
  _Extends = {},
  _Emits = {},
  _EventName = string,
  _Defaults = {},
  _Injections = {},
  _InjectionName = string,
  _Slots = {},
  _Components = {},
  _Directives = {},
  _ExposedName = string,
  _Provides = {},
> = Vue2Options<Vue>

/** A component's instance, as a template ref gives it. */
export type ComponentPublicInstance<
  Props = {},
  Bindings = {},
  OwnData = {},
  Computeds extends ComputedOptions = {},
  Methods extends MethodOptions = {},
  Emits extends EmitsOptions = {},
  Passed = {},
  Defaults = {},
  DefaultsAreOptional extends boolean = false,
> = ComponentRenderProxy<
  Props,
  Bindings,
  OwnData,
  Computeds,
  Methods,
  {},
  {},
  Emits,
  Passed,
  Defaults,
  DefaultsAreOptional
> & {
  /** An element, a text, a comment, or nothing before the mount. */
  $el: any
} & ComponentCustomProperties

/** A component's instance, as the declarations of libraries spell it. */
export type CreateComponentPublicInstance<
  Props = {},
  Bindings = {},
  OwnData = {},
  Computeds extends ComputedOptions = {},
  Methods extends MethodOptions = {},
  _Mixin = {},
  _Extends = {},
  Emits extends EmitsOptions = {},
  Passed = Props,
  Defaults = {},
  DefaultsAreOptional extends boolean = false,
  _Injections = {},
  _Slots = {},
  _Merged = {},
  _MergedProps = {},
  _MergedBindings = {},
  _MergedData = {},
  _MergedComputeds = {},
  _MergedMethods = {},
  _MergedDefaults = {},
> = ComponentPublicInstance<Props, Bindings, OwnData, Computeds, Methods, Emits, Passed, Defaults, DefaultsAreOptional>

type PropsOf<Declared> = Declared extends ComponentObjectPropsOptions ? ExtractPropTypes<Declared> : Declared
type DefaultsOf<Declared> = Declared extends ComponentObjectPropsOptions ? ExtractDefaultPropTypes<Declared> : {}

/** What `defineComponent` returns: options at run time, which the types also treat as a constructor. */
export type DefineComponent<
  Declared = {},
  Bindings = {},
  OwnData = {},
  Computeds extends ComputedOptions = {},
  Methods extends MethodOptions = {},
  _Mixin = {},
  _Extends = {},
  Emits extends EmitsOptions = {},
  _EventName = string,
  Common = PublicProps,
  Props = PropsOf<Declared>,
  Defaults = DefaultsOf<Declared>,
  _Slots = {},
  _Components = {},
  _Directives = {},
  _ExposedName = string,
  _Provides = {},
  _DefaultsAreOptional = true,
  _TemplateRefs = {},
  _RootElement = any,
> = Vue2Options<Vue> &
  Omit<VueConstructor, never> & {
    new (
      ...args: any[]
    ): ComponentPublicInstance<
      Props,
      Bindings,
      OwnData,
      Computeds,
      Methods,
      Emits,
      Common & EmitsToProps<Emits>,
      Defaults,
      true
    >
  }

/** What `defineComponent` returns for a `setup` function. */
export type DefineSetupFnComponent<
  Own extends Record<string, any>,
  Emits extends EmitsOptions = {},
  Slots extends SlotsType = {},
  Props = Own,
  Common = PublicProps,
> = DefineComponent<{}, {}, {}, {}, {}, {}, {}, Emits, string, Common, Props, {}, Slots>

/** A function that renders props, with no instance. */
export interface FunctionalComponent<
  Props = {},
  Emits extends EmitsOptions = {},
  Slots extends Record<string, any> = any,
> {
  (
    props: Props,
    context: { attrs: SetupContext['attrs']; slots: DeclaredSlots<SlotsType<Slots>>; emit: EmitFn<Emits> },
  ): VNodeChild
  props?: ComponentPropsOptions<Props>
  emits?: Emits | (keyof Emits)[]
  inheritAttrs?: boolean
  displayName?: string
}

/** Anything that `h` can render as a component: options, a constructor or a function. */
export type Component<_Props = any, _Bindings = any, _OwnData = any, _Computeds = any, _Methods = any> = object
/** A component that is not the constructor type of `defineComponent`. */
export type ConcreteComponent<Props = any> = Component<Props>
