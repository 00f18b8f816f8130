// The types of a component's options, and of its instance.
/* eslint-disable @typescript-eslint/no-unsafe-function-type */

import type Vue from 'vue'
import type { AsyncComponent, Component as VueComponent, ComponentOptions, VNode, VueConstructor } from 'vue'
import type { ShallowUnwrapRef } from '../../reactivity/state/types'
import type { AnyFunction, Data } from '../../runtimeContext/language'
import type { SetupContext } from '../context'
import type { EmitFn, EmitsOptions, EmitsToProps } from '../emits'
import type { Slot } from '../slots'
import type { WithOptional } from './props'

/** The `computed` option. */
export type ComputedOptions = Record<string, AnyFunction | { get: AnyFunction; set?: AnyFunction; cache?: boolean }>
/** The `methods` option. */
export interface MethodOptions {
  [name: string]: Function
}

/** What `setup` may return in place of bindings. */
export type RenderFunction = () => VNode | null | undefined

/** The `setup` option. */
export type SetupFunction<Props, Bindings = {}, Emits extends EmitsOptions = {}> = (
  this: void,
  props: Readonly<Props>,
  context: SetupContext<Emits>,
) => Bindings | RenderFunction | void

type ComputedValues<Computeds> = {
  [Name in keyof Computeds]: Computeds[Name] extends { get: (...args: any[]) => infer Value }
    ? Value
    : Computeds[Name] extends (...args: any[]) => infer Value
      ? Value
      : never
}

/** The type of `this` in a component. Its parameters keep the order that `@vue/composition-api` gave them. */
export type ComponentRenderProxy<
  Props = {},
  Bindings = {},
  OwnData = {},
  Computeds extends ComputedOptions = {},
  Methods extends MethodOptions = {},
  _Mixin = {},
  _Extends = {},
  Emits extends EmitsOptions = {},
  PublicProps = Props,
  Defaults = {},
  DefaultsAreOptional extends boolean = false,
> = {
  $data: OwnData
  $props: Readonly<DefaultsAreOptional extends true ? WithOptional<Props & PublicProps, Defaults> : Props & PublicProps>
  $emit: EmitFn<Emits, any>
} & Readonly<Props> &
  ShallowUnwrapRef<Bindings> &
  ShallowUnwrapRef<OwnData> &
  ComputedValues<Computeds> &
  Methods &
  Omit<Vue, '$data' | '$props' | '$emit'>

/** A component's instance as others see it, as through a template ref. */
export type ComponentPublicInstance<
  Props = {},
  Bindings = {},
  OwnData = {},
  Computeds extends ComputedOptions = {},
  Methods extends MethodOptions = {},
  Emits extends EmitsOptions = {},
  PublicProps = Props,
  Defaults = {},
  DefaultsAreOptional extends boolean = false,
> = Omit<
  ComponentRenderProxy<
    Props,
    Bindings,
    OwnData,
    Computeds,
    Methods,
    {},
    {},
    Emits,
    PublicProps,
    Defaults,
    DefaultsAreOptional
  >,
  '$el' | '$slots'
> & {
  /**
   * Vue 2 holds arrays of vnodes here. `@vue/composition-api` typed them as functions, so both uses compile.
   * Only `any` allows that for every name and still lets a Vue instance be assigned to this type.
   */
  $slots: { readonly default?: VNode[] & Slot; readonly [name: string]: any }
  /** An element, a comment, or nothing before the mount. */
  $el: any
}

/** Members that no type lists. Each is `unknown`, and those that are listed keep their types. */
type UnlistedMembers = Data & { $data: Data }

type IsEmpty<T> = [keyof T] extends [never] ? true : false
type InheritsMembers<OptionName> = OptionName extends 'mixins' | 'extends' | 'inject' ? true : false
/** TypeScript 4 infers no bindings if another option uses `this` and `setup` has a parameter with no type. */
type HidesBindings<OptionName, Bindings> = 'setup' extends OptionName ? IsEmpty<Bindings> : false

/** The bindings of an instance, with room for other members if its options may bring some that were not inferred. */
export type InstanceBindings<Bindings, OptionName> = true extends
  InheritsMembers<OptionName> | HidesBindings<OptionName, Bindings>
  ? Bindings & Data
  : Bindings

/**
 * Inside the options, `@vue/composition-api` accepts any name on `this` unless it inferred both bindings and data.
 * Programs reach the members of global mixins that way.
 */
type RestOfThis<Bindings, OwnData, OptionName> = true extends
  InheritsMembers<OptionName> | IsEmpty<Bindings> | IsEmpty<OwnData>
  ? UnlistedMembers
  : unknown

/** The options that `defineComponent` takes, apart from `props`. `OptionName` is inferred as the names of those given. */
export type OptionsWithSetup<
  Props,
  Bindings,
  OwnData,
  Computeds extends ComputedOptions,
  Methods extends MethodOptions,
  Emits extends EmitsOptions,
  EventName extends string,
  OptionName extends PropertyKey = never,
> = OtherOptions & { [Name in OptionName]?: unknown } & {
  /** `EventName` makes TypeScript infer a list of names as literals. */
  emits?: (Emits | EventName[]) & ThisType<void>
  setup?: SetupFunction<Props, Bindings, Emits>
  data?: (this: Readonly<Props> & ShallowUnwrapRef<Bindings> & Vue, vm: Readonly<Props> & Vue) => OwnData
  computed?: Computeds
  methods?: Methods
} & ThisType<
    ComponentRenderProxy<Props, Bindings, OwnData, Computeds, Methods, {}, {}, Emits> &
      RestOfThis<Bindings, OwnData, OptionName>
  >

/** Vue's own options, those that plugins declare, and any that they do not. */
export interface OtherOptions extends Omit<
  ComponentOptions<Vue>,
  'props' | 'emits' | 'setup' | 'data' | 'computed' | 'methods' | 'components'
> {
  /** Vue's own type would refuse a component that is written for Vue 3. */
  components?: Record<string, any>
  [option: string]: any
}

/** Programs read a component's options back, as when a wrapper declares `props: { ...Button.props }`. */
type OptionsAsGiven<PropsOptions, Methods> = {
  methods?: Methods
} & (unknown extends PropsOptions
  ? ComponentOptions<Vue>
  : Omit<ComponentOptions<Vue>, 'props'> & { props?: PropsOptions & Record<string, any> })

/** What `defineComponent` returns: options at run time, which the types also treat as a constructor. */
export type DefineComponent<
  Props = {},
  Bindings = {},
  OwnData = {},
  Computeds extends ComputedOptions = {},
  Methods extends MethodOptions = {},
  _Mixin = {},
  _Extends = {},
  Emits extends EmitsOptions = {},
  Defaults = {},
  PropsOptions = unknown,
> = OptionsAsGiven<PropsOptions, Methods> &
  Omit<VueConstructor, never> & {
    new (
      ...args: any[]
    ): ComponentRenderProxy<
      Props,
      Bindings,
      OwnData,
      Computeds,
      Methods,
      {},
      {},
      Emits,
      EmitsToProps<Emits>,
      Defaults,
      true
    >
  }

/** Anything that Vue can render as a component. */
export type Component = VueComponent<any, any, any, any> | AsyncComponent<any, any, any, any> | DefineComponent<any>

/** What the `style` of an element may be. */
export type StyleValue = string | object | false | null | undefined | StyleValue[]

declare module 'vue/types/options' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars
  interface ComponentOptions<V extends Vue> {
    setup?: SetupFunction<Data, Data>
    emits?: EmitsOptions
  }
}
