// The types of a component's options, and of its instance.
/* eslint-disable @typescript-eslint/no-unsafe-function-type */

import type Vue from 'vue'
import type { AsyncComponent, Component as VueComponent, ComponentOptions, VNode, VueConstructor } from 'vue'
import type { ShallowUnwrapRef } from '../../reactivity/state/types'
import type { AnyFunction, Data } from '../../runtimeContext/language'
import type { SetupContext } from '../context'
import type { EmitFn, EmitsOptions, EmitsToProps } from '../emits'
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
  '$el'
> & {
  /** An element, a comment, or nothing before the mount. */
  $el: any
}

/** The options that `defineComponent` takes, apart from `props`. */
export type OptionsWithSetup<
  Props,
  Bindings,
  OwnData,
  Computeds extends ComputedOptions,
  Methods extends MethodOptions,
  Emits extends EmitsOptions,
  EventName extends string,
> = OtherOptions & {
  /** `EventName` makes TypeScript infer a list of names as literals. */
  emits?: (Emits | EventName[]) & ThisType<void>
  setup?: SetupFunction<Props, Bindings, Emits>
  data?: (this: Readonly<Props> & ShallowUnwrapRef<Bindings> & Vue, vm: Readonly<Props> & Vue) => OwnData
  computed?: Computeds
  methods?: Methods
} & ThisType<ComponentRenderProxy<Props, Bindings, OwnData, Computeds, Methods, {}, {}, Emits>>

/** Vue's own options, those that plugins declare, and any that they do not. */
export interface OtherOptions extends Omit<
  ComponentOptions<Vue>,
  'props' | 'emits' | 'setup' | 'data' | 'computed' | 'methods'
> {
  [option: string]: any
}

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
> = ComponentOptions<Vue> &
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
