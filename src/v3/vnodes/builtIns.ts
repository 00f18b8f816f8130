// Vue 2's built-in components, with the props and class names of Vue 3's.

import type { AnyFunction, Data } from '../../runtimeContext/language'
import { camelize } from '../../runtimeContext/names'
import type { FunctionalContext } from '../../runtimeContext/renderInternals'
import { requireVue } from '../../runtimeContext/vue'
import type { KeepAliveProps, TransitionGroupProps, TransitionProps } from '../types/builtIns'
import type { DefineComponent } from '../types/component'

/** Vue 3 calls the first class of each phase `v-enter-from`, where Vue 2 has `v-enter`. */
function withVue2ClassNames(given: Data): Data {
  const attrs: Data = {}
  const classes: Data = { enterClass: `${given.name || 'v'}-enter-from`, leaveClass: `${given.name || 'v'}-leave-from` }
  for (const key in given) {
    const phase = /^(enter|leave|appear)FromClass$/.exec(camelize(key))
    if (phase) classes[`${phase[1]}Class`] = given[key]
    else attrs[key] = given[key]
  }
  return given.css === false ? attrs : { ...classes, ...attrs }
}

function wrapBuiltIn<Props>(name: string, toAttrs: (given: Data) => Data): DefineComponent<Props> {
  return {
    functional: true,
    render(createElement: AnyFunction, { data, children, scopedSlots }: FunctionalContext) {
      const builtIn = requireVue(name).options.components[name]
      const content: unknown = children || scopedSlots.default?.()
      return createElement(builtIn, { ...data, attrs: toAttrs(data.attrs || {}), scopedSlots: undefined }, content)
    },
  } as never
}

/** Animates one element or component as it enters and leaves. */
export const Transition = /*#__PURE__*/ wrapBuiltIn<TransitionProps>('Transition', withVue2ClassNames)
/** Animates a keyed list. It always renders an element around the list: a `span`, unless `tag` names another. */
export const TransitionGroup = /*#__PURE__*/ wrapBuiltIn<TransitionGroupProps>('TransitionGroup', withVue2ClassNames)
/** Keeps the instances of the components that it no longer shows. */
export const KeepAlive = /*#__PURE__*/ wrapBuiltIn<KeepAliveProps>('KeepAlive', (attrs) => attrs)
