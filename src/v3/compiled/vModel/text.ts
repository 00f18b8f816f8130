import type { Data } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import type { DirectiveBinding, ObjectDirective } from '../../types/directive'
import type { AppliedDirective, TreeNode } from '../../vnodes/nodes/types'
import type { BuiltInDirective } from '../../vnodes/props/applyDirectives'
import { applyModelModifiers } from '../../vnodes/props/model'
import { assign, controlOf, listenFirst, propsOf, setOnServer, type Control } from './control'

const castsToNumber = (node: unknown, modifiers: Data): boolean => !!modifiers.number || propsOf(node).type === 'number'

function startComposing(event: Event): void {
  controlOf(event).composing = true
}

function endComposing(event: Event): void {
  const control = controlOf(event)
  if (!control.composing) return
  control.composing = false
  control.dispatchEvent(new Event('input'))
}

function prepare(node: TreeNode, data: NodeData, { value, modifiers }: AppliedDirective): void {
  const { lazy, trim } = modifiers
  const number = castsToNumber(node, modifiers)
  const read = (event: Event): unknown => applyModelModifiers({ trim, number }, controlOf(event).value)
  const input = (event: Event): void => {
    if (!controlOf(event).composing) assign(node, read(event))
  }
  const change = (event: Event): void => {
    if (lazy) input(event)
    // Some browsers send no `compositionend` when the focus leaves.
    else endComposing(event)
    if (trim || number) controlOf(event).value = String(read(event))
  }
  listenFirst(
    data,
    lazy ? { change } : { input, change, compositionstart: startComposing, compositionend: endComposing },
  )
  setOnServer(data, 'value', value)
}

function show(control: Control, { value, oldValue, modifiers }: DirectiveBinding, node: unknown): void {
  if (control.composing) return
  const text: unknown = value ?? ''
  // What is typed stays while it means the same, as `1.` does. A leading zero is corrected.
  const number = castsToNumber(node, modifiers) && !/^0\d/.test(control.value)
  if (applyModelModifiers({ number }, control.value) === text) return
  const isBeingEdited = (control.getRootNode() as Document).activeElement === control && control.type !== 'range'
  const isAhead = (modifiers.lazy && value === oldValue) || (modifiers.trim && control.value.trim() === text)
  if (!isBeingEdited || !isAhead) control.value = text as string
}

/** `v-model` on an `<input>` of text, or a `<textarea>`. */
export const vModelText: ObjectDirective = {
  vue2Name: 'model',
  prepare,
  created: (control: Control, { value }: DirectiveBinding) => (control.value = value ?? ''),
  beforeUpdate: show,
} as BuiltInDirective
