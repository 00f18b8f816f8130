import { instanceOf } from '../../component/instance'
import { defineFallback } from '../../runtimeContext/language'
import type { RenderNode } from '../../runtimeContext/renderInternals'
import { flatPropsOf } from './flatProps'
import { Comment, Text } from './nodes'

function typeOf({ componentOptions, tag, isComment }: RenderNode): unknown {
  if (componentOptions) return componentOptions.Ctor.extendOptions
  return tag || (isComment ? Comment : Text)
}

const FIELDS: Record<string, (node: RenderNode) => unknown> = {
  type: typeOf,
  props: flatPropsOf,
  el: (node) => node.elm || null,
  ctx: (node) => (node.context ? instanceOf(node.context) : null),
  component: (node) => (node.componentInstance ? instanceOf(node.componentInstance) : null),
}

/**
 * Gives one vnode the fields that Vue 3 code reads. They are not put on the prototype of all vnodes,
 * because libraries that serve both versions tell Vue 3 by them.
 */
export function withVue3Fields(node: RenderNode): RenderNode {
  for (const name in FIELDS) {
    if (!(name in node)) defineFallback(node, name, () => FIELDS[name](node))
  }
  return node
}
