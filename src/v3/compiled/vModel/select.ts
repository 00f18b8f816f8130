import { isArray } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import { warn } from '../../../runtimeContext/warn'
import type { DirectiveBinding, ObjectDirective } from '../../types/directive'
import { isRenderingToString } from '../../vnodes/nodes/author'
import type { AppliedDirective, TreeNode } from '../../vnodes/nodes/types'
import type { BuiltInDirective } from '../../vnodes/props/applyDirectives'
import { applyModelModifiers } from '../../vnodes/props/model'
import { assign, holds, isSet, listenFirst, propsOf, valueOf } from './control'
import { looseEqual } from './looseEqual'

function selectOnServer({ children = [] }: TreeNode, model: unknown, isMultiple: boolean): void {
  for (const child of children) {
    if (child.tag === 'optgroup') selectOnServer(child, model, isMultiple)
    if (child.tag !== 'option') continue
    const value = propsOf(child).value ?? child.children?.map(({ text }) => text).join('')
    if (!(isMultiple ? holds(model, value) : looseEqual(model, value))) continue
    // The data of a static option is shared.
    child.data = { ...child.data, attrs: { ...child.data?.attrs, selected: true } }
  }
}

function prepare(node: TreeNode, data: NodeData, { value: model, modifiers }: AppliedDirective): void {
  const change = ({ currentTarget }: Event): void => {
    const select = currentTarget as HTMLSelectElement
    const chosen = Array.from(select.options).filter((option) => option.selected)
    const values = chosen.map((option) => applyModelModifiers({ number: modifiers.number }, valueOf(option)))
    assign(node, !select.multiple ? values[0] : isSet(model) ? new Set(values) : values)
  }
  listenFirst(data, { change })
  const { multiple } = propsOf(node)
  if (isRenderingToString()) selectOnServer(node, model, !!multiple || multiple === '')
}

function show(select: HTMLSelectElement, { value: model }: DirectiveBinding): void {
  const options = Array.from(select.options)
  if (!select.multiple) {
    const index = options.findIndex((option) => looseEqual(valueOf(option), model))
    if (select.selectedIndex !== index) select.selectedIndex = index
  } else if (isArray(model) || isSet(model)) {
    for (const option of options) option.selected = holds(model, valueOf(option))
  } else if (__DEV__) {
    warn('v-model on <select multiple> was given no list. Bind an array or a Set.')
  }
}

/** `v-model` on a `<select>`. */
export const vModelSelect: ObjectDirective = {
  vue2Name: 'model',
  deep: true,
  prepare,
  mounted: show,
  updated: show,
} as BuiltInDirective
