import type { Data } from '../../runtimeContext/language'
import { requireVue } from '../../runtimeContext/vue'
import type { TransitionProps } from '../types/builtIns'
import { splitTransitionProps } from './transitionProps'
import { childWithAttrs, defineBuiltIn, type Call } from './wrap'

function callTransition(given: Data, content: unknown): Call {
  const { props, attrs } = splitTransitionProps(given)
  const target = requireVue('Transition').options.components.Transition
  return { target, props, children: childWithAttrs(content, attrs) }
}

/** Animates one element or component as it enters and leaves. */
export const Transition = /*#__PURE__*/ defineBuiltIn<TransitionProps>(callTransition)

/** A `Transition` that sets no classes, and only calls its hooks. */
export const BaseTransition = /*#__PURE__*/ defineBuiltIn<TransitionProps>((props, content) =>
  callTransition({ ...props, css: false }, content),
)
