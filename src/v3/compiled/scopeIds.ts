// The ids of scoped styles. A component's own is in the `context` of its vnodes: see `authorOf`.

import { isArray } from '../../runtimeContext/language'
import type { ObjectDirective } from '../types/directive'
import { cloneWithProps } from '../vnodes/cloneVNode'
import { isRenderingToString } from '../vnodes/nodes/author'
import { createFragment, isFragment, isOwnNode, isVNode } from '../vnodes/nodes/node'
import type { TreeNode } from '../vnodes/nodes/types'
import { addDirective } from '../vnodes/props/directives'
import { withCtx } from './withCtx'

/** Compilers before 3.5 make static nodes as the module loads, and name their scope around that. */
export const hoisting: { scopeId: string | null } = { scopeId: null }

export function pushScopeId(id: string | null): void {
  hoisting.scopeId = id
}

export function popScopeId(): void {
  hoisting.scopeId = null
}

/** What early compilers wrapped a render function in. */
export const withScopeId = (_id: string): typeof withCtx => withCtx

/** As a directive, it reaches each element that a component has for its root. */
const stamping: ObjectDirective = { created: (element, { value }) => element.setAttribute(value, '') }

function stampComponent(node: TreeNode, id: string): TreeNode {
  const clone = cloneWithProps(node, {})
  // The server renderer copies a placeholder's `domProps` to the root element, whatever `inheritAttrs` says.
  if (isRenderingToString()) clone.data!.domProps = { ...clone.data!.domProps, [id]: '' }
  else addDirective(clone.data!, stamping, `on-${id}`, id)
  return clone
}

/** Returns the content of a slot with the id by which `:slotted` finds it. */
export function withSlottedId(content: unknown, id: string): unknown {
  if (isFragment(content)) {
    const children = withSlottedId(content.children, id) as unknown[]
    return createFragment(content.props, children, content.patchFlag, content.site)
  }
  if (isArray(content)) return content.map((child) => withSlottedId(child, id))
  const node = content as TreeNode
  if (!isVNode(content) || !node.tag) return content
  if (node.componentOptions) return stampComponent(node, id)
  if (isOwnNode(node)) {
    // It is cloned from a stand-in that has the stamped children.
    const givenChildren = withSlottedId(node.givenChildren, id)
    return cloneWithProps(Object.create(node, { givenChildren: { value: givenChildren } }), { [id]: '' })
  }
  const clone = cloneWithProps(node, { [id]: '' })
  clone.children &&= withSlottedId(clone.children, id) as TreeNode[]
  return clone
}
