// Adds the directives of `withDirectives` to a vnode's data.

import { traverse } from '../../../reactivity/state/traverse'
import { isFunction, type Data } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import type { ObjectDirective } from '../../types/directive'
import { isRenderingToString } from '../nodes/author'
import type { AppliedDirective, TreeNode } from '../nodes/types'
import { addDirective } from './directives'
import { toElementData } from './elementData'
import { mergeData } from './mergeData'
import { nameOfDirective } from './registry'
import { addShow } from './show'

/** A directive of our own, which needs more than hooks. */
export interface BuiltInDirective extends ObjectDirective {
  /** Changes the node's data, as the node is made. */
  prepare?(node: TreeNode, data: NodeData, binding: AppliedDirective): void
  /** The name of its counterpart in Vue 2, by which validators find a control and its model. */
  vue2Name?: string
}

/** `v-show`, for `withDirectives`. */
export const vShow: ObjectDirective = {}

/** What a directive adds to an element on a server, where none of its hooks runs. */
export function addServerProps(data: NodeData, tag: string | undefined, binding: Data & { dir: object }): void {
  const { getSSRProps } = binding.dir as Data
  const props = isFunction(getSSRProps) && (getSSRProps({ modifiers: {}, ...binding }, null) as Data | undefined)
  if (props) Object.assign(data, mergeData(data, toElementData(tag || '', props)))
}

/** `earlierCount` is the number of directives that the program has given the node before these. */
export function applyDirectives(node: TreeNode, applied: AppliedDirective[], earlierCount = 0): void {
  const data = (node.data ||= {})
  let id = earlierCount
  for (const binding of applied) {
    const { value, arg, modifiers } = binding
    const dir = binding.dir as BuiltInDirective
    if (dir.deep) traverse(value, Infinity)
    dir.prepare?.(node, data, binding)
    if (dir === vShow) {
      addShow(data, value)
      continue
    }
    const name = nameOfDirective(dir, node.context)
    const isServed = isRenderingToString()
    // No hook runs on a server, but a component may look for a registered name there too.
    if (!isServed || name) addDirective(data, dir, id++, value, arg, modifiers).name = name ?? dir.vue2Name
    if (isServed) addServerProps(data, node.tag, { ...binding, instance: node.context })
  }
}
