// Checkboxes and radio buttons.

import { isArray, type Data } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import type { DirectiveBinding, ObjectDirective } from '../../types/directive'
import type { AppliedDirective, TreeNode } from '../../vnodes/nodes/types'
import type { BuiltInDirective } from '../../vnodes/props/applyDirectives'
import { assign, controlOf, holds, isSet, listenFirst, propsOf, setOnServer, valueOf, type Control } from './control'
import { looseEqual } from './looseEqual'

function isChecked(model: unknown, props: Data): boolean {
  if (isArray(model) || isSet(model)) return holds(model, props.value)
  return looseEqual(model, 'true-value' in props ? props['true-value'] : true)
}

function toggle(model: unknown, control: Control, props: Data): unknown {
  const [value, isOn] = [valueOf(control), control.checked]
  if (isSet(model)) {
    const next = new Set(model)
    if (isOn) next.add(value)
    else next.delete(value)
    return next
  }
  if (isArray(model)) {
    if (isOn === holds(model, value)) return model
    return isOn ? model.concat([value]) : model.filter((item) => !looseEqual(item, value))
  }
  const name = isOn ? 'true-value' : 'false-value'
  return name in props ? props[name] : isOn
}

function prepareCheckbox(node: TreeNode, data: NodeData, { value: model }: AppliedDirective): void {
  const change = (event: Event): void => {
    const next = toggle(model, controlOf(event), propsOf(node))
    if (next !== model || !isArray(model)) assign(node, next)
  }
  listenFirst(data, { change })
  // This also makes the render depend on the items of a collection.
  setOnServer(data, 'checked', isChecked(model, propsOf(node)))
}

function showChecked(control: Control, { value, oldValue }: DirectiveBinding, node: unknown, last: unknown): void {
  // A box that the user has ticked stays so while the model refuses the change, as in Vue 3.
  const isUnchanged = last && value === oldValue && !isArray(value) && !isSet(value)
  if (!isUnchanged) control.checked = isChecked(value, propsOf(node))
}

/** `v-model` on a checkbox. */
export const vModelCheckbox: ObjectDirective = {
  vue2Name: 'model',
  prepare: prepareCheckbox,
  created: showChecked,
  beforeUpdate: showChecked,
} as BuiltInDirective

function prepareRadio(node: TreeNode, data: NodeData, { value }: AppliedDirective): void {
  listenFirst(data, { change: (event: Event) => assign(node, valueOf(controlOf(event))) })
  setOnServer(data, 'checked', looseEqual(value, propsOf(node).value))
}

function showChosen(control: Control, { value, oldValue }: DirectiveBinding, node: unknown, last: unknown): void {
  if (!last || value !== oldValue) control.checked = looseEqual(value, propsOf(node).value)
}

/** `v-model` on a radio button. */
export const vModelRadio: ObjectDirective = {
  vue2Name: 'model',
  prepare: prepareRadio,
  created: showChosen,
  beforeUpdate: showChosen,
} as BuiltInDirective
