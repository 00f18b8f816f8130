import type { Data } from '../../runtimeContext/language'
import { requireVue } from '../../runtimeContext/vue'
import type { TransitionProps } from '../types/builtIns'
import type { VNode } from '../types/vnode'
import { cloneWithProps, withDirectives } from '../vnodes/cloneVNode'
import type { TreeNode } from '../vnodes/nodes/types'
import { ensureInsertHook } from '../vnodes/props/show'
import { splitTransitionProps } from './transitionProps'
import { childWithAttrs, defineBuiltIn, type Call } from './wrap'

/** With this mark, Vue 2 does not animate the removal of a node. */
function markShown(_element: Element, _binding: unknown, node: TreeNode): void {
  ;(node.data as Data).show = true
  ensureInsertHook(node)
}

const persisting: object = { bind: markShown, componentUpdated: markShown }

/** The compiler adds `persisted` around a child with `v-show` and no `v-if`. Then only `v-show` makes it leave. */
function persist(child: TreeNode): TreeNode {
  return withDirectives(cloneWithProps(child, {}) as unknown as VNode, [[persisting]]) as unknown as TreeNode
}

function callTransition(given: Data, content: unknown): Call {
  const { props, attrs } = splitTransitionProps(given)
  const target = requireVue('Transition').options.components.Transition
  const children = childWithAttrs(content, attrs)
  // A mode waits for the old child to leave, and would wait for ever.
  const isPersisted = (given.persisted || given.persisted === '') && !props.mode
  return { target, props, children: isPersisted ? children.map(persist) : children }
}

/** Animates one element or component as it enters and leaves. */
export const Transition = /*#__PURE__*/ defineBuiltIn<TransitionProps>(callTransition)

/** A `Transition` that sets no classes, and only calls its hooks. */
export const BaseTransition = /*#__PURE__*/ defineBuiltIn<TransitionProps>((props, content) =>
  callTransition({ ...props, css: false }, content),
)
