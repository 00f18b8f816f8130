import type Vue from 'vue'
import { isFunction, type Data } from '../runtimeContext/language'
import type { SetupContext } from './context'
import type { EmitsOptions } from './emits'
import type {
  ComputedOptions,
  DefineComponent,
  InstanceBindings,
  MethodOptions,
  OptionsWithSetup,
  OtherOptions,
  RenderFunction,
} from './types/component'
import type {
  ComponentObjectPropsOptions,
  ComponentPropsOptions,
  ExtractDefaultPropTypes,
  ExtractPropTypes,
} from './types/props'

/** Defines a component by its `setup` function, which returns the render function. */
export function defineComponent<
  Props extends Record<string, any>,
  Emits extends EmitsOptions = {},
  Name extends string = string,
>(
  setup: (props: Props, context: SetupContext<Emits>) => RenderFunction,
  options?: OtherOptions & { props?: (keyof Props)[] | ComponentObjectPropsOptions<Props>; emits?: Emits | Name[] },
): DefineComponent<Props, {}, {}, {}, {}, {}, {}, Emits>
/** Types a component that has no props. It returns its argument. */
export function defineComponent<
  Bindings = {},
  OwnData = {},
  Computeds extends ComputedOptions = {},
  Methods extends MethodOptions = {},
  Mixin = {},
  Extends = {},
  Emits extends EmitsOptions = {},
  Name extends string = string,
  OptionName extends PropertyKey = never,
>(
  options: OptionsWithSetup<{}, Bindings, OwnData, Computeds, Methods, Emits, Name, OptionName> & { props?: undefined },
): DefineComponent<{}, InstanceBindings<Bindings, OptionName>, OwnData, Computeds, Methods, Mixin, Extends, Emits>
/** Types a component whose props are a list of names. It returns its argument. */
export function defineComponent<
  PropName extends string,
  Bindings = {},
  OwnData = {},
  Computeds extends ComputedOptions = {},
  Methods extends MethodOptions = {},
  Mixin = {},
  Extends = {},
  Emits extends EmitsOptions = {},
  Name extends string = string,
  OptionName extends PropertyKey = never,
>(
  options: OptionsWithSetup<
    { [Key in PropName]?: any },
    Bindings,
    OwnData,
    Computeds,
    Methods,
    Emits,
    Name,
    OptionName
  > & {
    props: PropName[]
  },
): DefineComponent<
  { [Key in PropName]?: any },
  InstanceBindings<Bindings, OptionName>,
  OwnData,
  Computeds,
  Methods,
  Mixin,
  Extends,
  Emits
>
/** Types a component, inferring its props from their options. It returns its argument. */
export function defineComponent<
  PropsOptions extends ComponentObjectPropsOptions,
  Bindings = {},
  OwnData = {},
  Computeds extends ComputedOptions = {},
  Methods extends MethodOptions = {},
  Mixin = {},
  Extends = {},
  Emits extends EmitsOptions = {},
  Name extends string = string,
  OptionName extends PropertyKey = never,
>(
  options: OptionsWithSetup<
    ExtractPropTypes<PropsOptions>,
    Bindings,
    OwnData,
    Computeds,
    Methods,
    Emits,
    Name,
    OptionName
  > & {
    props: PropsOptions & ThisType<Vue>
  },
): DefineComponent<
  ExtractPropTypes<PropsOptions>,
  InstanceBindings<Bindings, OptionName>,
  OwnData,
  Computeds,
  Methods,
  Mixin,
  Extends,
  Emits,
  ExtractDefaultPropTypes<PropsOptions>,
  PropsOptions
>
/** Types a component whose props are given as the first type argument. It returns its argument. */
export function defineComponent<
  Props,
  Bindings = Data,
  OwnData = Data,
  Computeds extends ComputedOptions = {},
  Methods extends MethodOptions = {},
  Mixin = {},
  Extends = {},
  Emits extends EmitsOptions = {},
>(
  options: OptionsWithSetup<Props, Bindings, OwnData, Computeds, Methods, Emits, string> & {
    props?: ComponentPropsOptions
  },
): DefineComponent<Props, Bindings, OwnData, Computeds, Methods, Mixin, Extends, Emits>
export function defineComponent(source: object, options?: object): object {
  // What `Vue.extend` returns is a function too, and has a `cid`.
  if (!isFunction(source) || 'cid' in source) return source
  const defaults = source.name ? { name: source.name } : {}
  return { ...defaults, ...options, setup: source }
}
