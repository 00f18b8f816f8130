// `<slot>`, and slots that come and go.

import { getCurrent } from '../../runtimeContext/current'
import { isArray, type Data } from '../../runtimeContext/language'
import type { RenderOptions } from '../../runtimeContext/renderInternals'
import type { ReceivedSlot } from '../components/slots'
import type { VNode } from '../types/vnode'
import { currentAuthor, pass, withCompiled } from '../vnodes/nodes/author'
import { createFragment, Hint, isFragment } from '../vnodes/nodes/node'
import type { SlotFunction, TreeNode } from '../vnodes/nodes/types'
import { withSlottedId } from './scopeIds'

/** Comments and empty lists are no content, and let the fallback show. */
function hasContent(children: unknown[]): boolean {
  return children.some((child) => {
    if (isArray(child)) return hasContent(isFragment(child) ? child.children : child)
    const node = child as TreeNode | undefined
    return !node?.isComment || !!node.asyncFactory
  })
}

function renderGiven(slot: ReceivedSlot, props: Data): unknown[] {
  if (slot.renderInPlace && pass.isCompiled) return slot.renderInPlace(props)
  return withCompiled(false, slot, [props]) || []
}

/** Renders a `<slot>`. */
export function renderSlot(
  slots: Record<string, any>,
  name: string,
  props: Record<string, any> = {},
  fallback?: () => unknown[],
  hasNoSlottedStyles?: boolean,
  branchKey?: PropertyKey,
): VNode {
  const slot: ReceivedSlot | undefined = slots[name]
  const given = slot && renderGiven(slot, props || {})
  const isFilled = !!given && hasContent(given)
  const content = isFilled ? given : fallback ? fallback() : []
  const ownKey = props?.key ?? branchKey ?? (isFilled ? slot!.branch : undefined) ?? `_${String(name)}`
  const key = String(ownKey) + (isFilled || !fallback ? '' : '_fb')
  const scopeId = !hasNoSlottedStyles && (getCurrent().vm?.$options as RenderOptions | undefined)?.__scopeId
  const children = scopeId ? (withSlottedId(content, `${scopeId}-s`) as unknown[]) : content
  // Only a template's content has its children in fixed places.
  const isFromTemplate = pass.isCompiled && (!isFilled || !!slot!.isFromTemplate)
  return createFragment({ key }, children, Hint.StableList, isFromTemplate ? currentAuthor().cache : undefined) as never
}

interface SlotDescriptor {
  name: string
  fn: SlotFunction
  key?: string
}

/** Adds the slots that a `v-if` or a `v-for` on `<template #name>` has made. */
export function createSlots(
  slots: Record<string, any>,
  added: (SlotDescriptor | SlotDescriptor[] | undefined)[],
): Record<string, any> {
  for (const slot of added.flat()) if (slot) slots[slot.name] = Object.assign(slot.fn, { branch: slot.key })
  return slots
}
