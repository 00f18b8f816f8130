// The types of Vue 2's directives, with their element and value as parameters.

import type { VNode, VNodeDirective } from 'vue'

/** The modifiers that a directive was given. */
export type DirectiveModifiers = Record<string, boolean>

/** The second argument of a directive's hooks. */
export interface DirectiveBinding<Value = any> extends Readonly<VNodeDirective> {
  readonly value: Value
  readonly oldValue: Value | null
  readonly modifiers: DirectiveModifiers
}

/** One hook of a directive. */
export type DirectiveHook<Host = any, Previous = VNode | null, Value = any> = (
  element: Host,
  binding: DirectiveBinding<Value>,
  vnode: VNode,
  previous: Previous,
) => void

/** A directive as an object of Vue 2's hooks. */
export type ObjectDirective<Host = any, Value = any> = {
  [Hook in 'bind' | 'inserted' | 'update' | 'componentUpdated' | 'unbind']?: DirectiveHook<Host, any, Value>
}

/** A directive as one function, which serves as `bind` and `update`. */
export type FunctionDirective<Host = any, Value = any> = DirectiveHook<Host, any, Value>

/** A directive in either form. */
export type Directive<Host = any, Value = any> = ObjectDirective<Host, Value> | FunctionDirective<Host, Value>
