import type { ComponentPublicInstance } from './component'
import type { VNode } from './vnode'

/** The modifiers that a directive was given. */
export type DirectiveModifiers<Name extends string = string> = Partial<Record<Name, boolean>>

/** The second argument of a directive's hooks. */
export interface DirectiveBinding<Value = any, Modifier extends string = string, Argument = any> {
  /** The component whose template or render function uses the directive. */
  instance: ComponentPublicInstance | null
  value: Value
  oldValue: Value | null
  arg?: Argument
  modifiers: DirectiveModifiers<Modifier>
  dir: ObjectDirective<any, Value, Modifier, Argument>
}

/** One hook of a directive. */
export type DirectiveHook<
  Host = any,
  Previous = VNode | null,
  Value = any,
  Modifier extends string = string,
  Argument = any,
> = (
  element: Host,
  binding: DirectiveBinding<Value, Modifier, Argument>,
  vnode: VNode<Host>,
  previous: Previous,
) => void

type HookName = 'created' | 'beforeMount' | 'mounted' | 'beforeUpdate' | 'updated' | 'beforeUnmount' | 'unmounted'

/** A directive as an object of Vue 3's hooks. */
export type ObjectDirective<Host = any, Value = any, Modifier extends string = string, Argument = any> = {
  [Name in HookName]?: DirectiveHook<Host, any, Value, Modifier, Argument>
} & {
  /** With `withDirectives`, a change anywhere inside the value updates the element. */
  deep?: boolean
}

/** A directive as one function, which serves as `mounted` and `updated`. */
export type FunctionDirective<
  Host = any,
  Value = any,
  Modifier extends string = string,
  Argument = any,
> = DirectiveHook<Host, any, Value, Modifier, Argument>

/** A directive in either form. */
export type Directive<Host = any, Value = any, Modifier extends string = string, Argument = any> =
  ObjectDirective<Host, Value, Modifier, Argument> | FunctionDirective<Host, Value, Modifier, Argument>

/** The second argument of `withDirectives`: for each directive, itself, its value, its argument and its modifiers. */
export type DirectiveArguments = [Directive<any, any, any> | undefined, any?, any?, DirectiveModifiers?][]
