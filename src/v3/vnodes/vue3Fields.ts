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

/** For the prototype of Vue's vnodes, its heir that has the fields. */
const heirs = /*#__PURE__*/ new WeakMap<object, object>()

function heirOf(prototype: object): object {
  if (!heirs.has(prototype)) {
    const heir: object = Object.create(prototype)
    for (const name in FIELDS) {
      defineFallback(heir, name, function (this: RenderNode) {
        return FIELDS[name](this)
      })
    }
    heirs.set(prototype, heir)
  }
  return heirs.get(prototype)!
}

/**
 * Gives one vnode the fields that Vue 3 code reads. They are not put on the prototype of all vnodes,
 * because libraries that serve both versions tell Vue 3 by them.
 */
export function withVue3Fields(node: RenderNode): RenderNode {
  return 'ctx' in node ? node : Object.setPrototypeOf(node, heirOf(Object.getPrototypeOf(node)))
}
