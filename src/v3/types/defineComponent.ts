import type Vue from 'vue'
import type { ComponentOptions as Vue2Options, CreateElement } from 'vue'
import type {
  ComponentObjectPropsOptions,
  ComputedOptions,
  EmitsOptions,
  ExtractDefaultPropTypes,
  ExtractPropTypes,
  MethodOptions,
} from '../../index'
import type {
  ComponentCustomOptions,
  ComponentPublicInstance,
  DefineComponent,
  DefineSetupFnComponent,
  PublicProps,
} from './component'
import type { SetupContext, SlotsType } from './context'
import type { Directive } from './directive'
import type { VNodeChild } from './vnode'

/** What `setup` may return in place of bindings. */
export type RenderFunction = () => VNodeChild

type TypedHere = 'props' | 'emits' | 'setup' | 'data' | 'computed' | 'methods' | 'render' | 'directives' | 'components'

interface CommonOptions<Emits, EventName extends string, Slots>
  extends Omit<Vue2Options<Vue>, TypedHere | keyof ComponentCustomOptions>, ComponentCustomOptions {
  /** `EventName` makes TypeScript infer a list of names as literals. */
  emits?: (Emits | EventName[]) & ThisType<void>
  /** It serves the types only. */
  slots?: Slots
  components?: Record<string, object>
  directives?: Record<string, Directive | object>
  render?(createElement: CreateElement): VNodeChild
  beforeUnmount?(): void
  unmounted?(): void
  [option: string]: any
}

type PropsFrom<Declared> = Declared extends readonly (infer Name)[]
  ? { [Key in Name & string]?: any }
  : ExtractPropTypes<Declared>
type DefaultsFrom<Declared> = Declared extends readonly unknown[] ? {} : ExtractDefaultPropTypes<Declared>
type BindingsFrom<Result> = Result extends RenderFunction ? {} : Result

export interface DefineComponentFunction {
  /** Defines a component by its `setup` function, which returns the render function. */
  <
    Props extends Record<string, any>,
    Emits extends EmitsOptions = {},
    EventName extends string = string,
    Slots extends SlotsType = {},
  >(
    setup: (props: Props, context: SetupContext<Emits, Slots>) => RenderFunction,
    options?: CommonOptions<Emits, EventName, Slots> & { props?: (keyof Props)[] | ComponentObjectPropsOptions<Props> },
  ): DefineSetupFnComponent<Props, Emits, Slots>

  /** Defines a component by its options, and returns those. */
  <
    Declared extends ComponentObjectPropsOptions | PropName[] = {},
    Result = {},
    OwnData = {},
    Computeds extends ComputedOptions = {},
    Methods extends MethodOptions = {},
    Emits extends EmitsOptions = {},
    Slots extends SlotsType = {},
    EventName extends string = string,
    PropName extends string = string,
  >(
    options: CommonOptions<Emits, EventName, Slots> & {
      props?: Declared & ThisType<void>
      setup?(
        this: void,
        props: Readonly<PropsFrom<Declared>>,
        context: SetupContext<Emits, Slots>,
      ): Result | RenderFunction | void
      data?(
        this: ComponentPublicInstance<PropsFrom<Declared>>,
        vm: ComponentPublicInstance<PropsFrom<Declared>>,
      ): OwnData
      computed?: Computeds
      methods?: Methods
    } & ThisType<
        ComponentPublicInstance<PropsFrom<Declared>, BindingsFrom<Result>, OwnData, Computeds, Methods, Emits>
      >,
  ): DefineComponent<
    {},
    BindingsFrom<Result>,
    OwnData,
    Computeds,
    Methods,
    {},
    {},
    Emits,
    EventName,
    PublicProps,
    PropsFrom<Declared>,
    DefaultsFrom<Declared>,
    Slots
  >
}
