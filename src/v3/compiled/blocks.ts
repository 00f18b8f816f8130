// The helpers by which a compiled template makes its elements. Vue 3 collects the changing nodes of a block, and
// patches only those. Vue 2 walks the tree, so a block is an ordinary vnode here.

import type { Data } from '../../runtimeContext/language'
import type { VNode } from '../types/vnode'
import { createList, startNode } from '../vnodes/createNode'
import { translateElement } from '../vnodes/element'
import { Hint } from '../vnodes/nodes/node'
import { hoisting } from './scopeIds'

/** Starts a block. */
export function openBlock(_isList?: boolean): void {}

/** Brackets what `v-once` renders. */
export function setBlockTracking(_change: number, _isOnce?: boolean): void {}

function create(tag: unknown, props: Data | null, children: unknown, patchFlag: number, isBlock: boolean): object {
  if (typeof tag !== 'string') return createList(props, children, patchFlag)
  const node = startNode(tag, translateElement, props, children, patchFlag)
  // A block may be a root, which must have data for what falls through.
  node.isPlain = !isBlock && node.key === undefined && (!!node.site || patchFlag === Hint.Cached)
  translateElement(node)
  // The compiler was told that this is a custom element, so Vue need not warn that it is unknown.
  if (__DEV__ && tag.includes('-')) (node.data ||= {}).pre = true
  if (hoisting.scopeId) node.fnScopeId = hoisting.scopeId
  return node
}

type CreateElement = (
  tag: string | symbol,
  props?: Record<string, any> | null,
  children?: unknown,
  patchFlag?: number,
  changingProps?: string[] | null,
) => VNode

/** Makes the vnode of an element. */
export const createElementVNode: CreateElement = (tag, props = null, children, patchFlag = 0) =>
  create(tag, props, children, patchFlag, false) as VNode

/** Makes the vnode of an element or a list that starts a block. */
export const createElementBlock: CreateElement = (tag, props = null, children, patchFlag = 0) =>
  create(tag, props, children, patchFlag, true) as VNode
