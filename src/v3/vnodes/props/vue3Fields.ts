// The fields that Vue 3 code reads, for a vnode that Vue 2 made.

import { instanceOf } from '../../../component/instance'
import { defineFallback } from '../../../runtimeContext/language'
import { Comment, Text } from '../nodes/node'
import type { TreeNode } from '../nodes/types'
import { flatPropsOf } from './flatProps'

function typeOf({ componentOptions, tag, isComment }: TreeNode): unknown {
  if (componentOptions) return componentOptions.Ctor.extendOptions
  return tag || (isComment ? Comment : Text)
}

const FIELDS: Record<string, (node: TreeNode) => unknown> = {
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
      defineFallback(heir, name, function (this: TreeNode) {
        return FIELDS[name](this)
      })
    }
    heirs.set(prototype, heir)
  }
  return heirs.get(prototype)!
}

/**
 * Gives one vnode the fields. They are not put on the prototype of all vnodes, because libraries that serve both
 * versions tell Vue 3 by them.
 */
export function withVue3Fields<Node extends TreeNode>(node: Node): Node {
  return 'ctx' in node ? node : Object.setPrototypeOf(node, heirOf(Object.getPrototypeOf(node)))
}
