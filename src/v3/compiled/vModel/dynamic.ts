import type { AnyFunction } from '../../../runtimeContext/language'
import type { ObjectDirective } from '../../types/directive'
import type { TreeNode } from '../../vnodes/nodes/types'
import type { BuiltInDirective } from '../../vnodes/props/applyDirectives'
import { vModelCheckbox, vModelRadio } from './choices'
import { propsOf } from './control'
import { vModelSelect } from './select'
import { vModelText } from './text'

function modelFor(node: unknown): BuiltInDirective {
  const { tag } = node as TreeNode
  const { type } = propsOf(node)
  if (tag === 'select') return vModelSelect
  if (tag !== 'input') return vModelText
  return type === 'checkbox' ? vModelCheckbox : type === 'radio' ? vModelRadio : vModelText
}

function forwarding(hook: 'created' | 'mounted' | 'beforeUpdate' | 'updated'): AnyFunction {
  return (control, binding, node, last) => modelFor(node)[hook]?.(control, binding, node, last)
}

/** `v-model` on a control whose kind the compiler does not know. */
export const vModelDynamic: ObjectDirective = {
  vue2Name: 'model',
  deep: true,
  prepare: (node, data, binding) => modelFor(node).prepare!(node, data, binding),
  created: /*#__PURE__*/ forwarding('created'),
  mounted: /*#__PURE__*/ forwarding('mounted'),
  beforeUpdate: /*#__PURE__*/ forwarding('beforeUpdate'),
  updated: /*#__PURE__*/ forwarding('updated'),
} as BuiltInDirective
