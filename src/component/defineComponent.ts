import { assign, isFunction, type Data } from '../runtimeContext/language'
import type { SetupContext } from './context'
import type { EmitsOptions } from './emits'
import type {
  ComputedOptions,
  DefineComponent,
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
>(
  options: OptionsWithSetup<{}, Bindings, OwnData, Computeds, Methods, Emits, Name> & { props?: undefined },
): DefineComponent<{}, Bindings, OwnData, Computeds, Methods, Mixin, Extends, Emits>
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
>(
  options: OptionsWithSetup<{ [Key in PropName]?: any }, Bindings, OwnData, Computeds, Methods, Emits, Name> & {
    props: PropName[]
  },
): DefineComponent<{ [Key in PropName]?: any }, Bindings, OwnData, Computeds, Methods, Mixin, Extends, Emits>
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
>(
  options: OptionsWithSetup<ExtractPropTypes<PropsOptions>, Bindings, OwnData, Computeds, Methods, Emits, Name> & {
    props: PropsOptions & ThisType<void>
  },
): DefineComponent<
  ExtractPropTypes<PropsOptions>,
  Bindings,
  OwnData,
  Computeds,
  Methods,
  Mixin,
  Extends,
  Emits,
  ExtractDefaultPropTypes<PropsOptions>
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
  if (!isFunction(source) || (source as unknown as Data).cid !== undefined) return source
  return assign(assign(source.name ? { name: source.name } : {}, options), { setup: source })
}
