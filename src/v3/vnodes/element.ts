// The translation of an element.

import { getCurrent } from '../../runtimeContext/current'
import type { RenderingVm } from '../../runtimeContext/renderInternals'
import { setChildren } from './children/elementChildren'
import type { Vue3Node } from './nodes/node'
import type { TreeNode } from './nodes/types'
import { applyDirectives } from './props/applyDirectives'
import { toElementData } from './props/elementData'
import { remembering } from './props/names'
import { withTemplateRef } from './props/templateRef'
import { vueStatics } from './resolve'

/** Vue 2 knows a part of SVG's tags. The others get their namespace from an ancestor. */
const namespaceOfTag = /*#__PURE__*/ remembering((tag) => vueStatics().config.getTagNamespace(tag) || '')

/** The namespace of the place in which the running render will be shown. */
export const namespaceAround = (): string | undefined =>
  ((getCurrent().rendering as RenderingVm | undefined)?.$vnode as TreeNode | undefined)?.ns

/** Hands a namespace down. What is inside a `<foreignObject>` is HTML again, up to the next `<svg>`. */
export function spreadNamespace(node: TreeNode, ns: string | undefined): void {
  node.ns = ns
  if (node.componentOptions) return
  const inner = node.tag === 'foreignObject' ? undefined : ns
  for (const child of node.tag ? node.children || [] : []) {
    if (child.tag && child.ns !== inner && child.tag !== 'svg') spreadNamespace(child, inner)
  }
}

/** Adds what every kind of node takes in the same way. */
export function addRefAndDirectives(node: Vue3Node): void {
  if (node.templateRef) node.data = withTemplateRef(node.data || {}, node.templateRef, node.author!)
  if (node.dirs) applyDirectives(node, node.dirs)
}

export function translateElement(node: Vue3Node): void {
  const tag = (node.tag = node.type as string)
  node.context = node.author!.context
  // Vue 2 replaces an element when its data comes or goes. That of one place in a template never does.
  node.data = node.givenProps || !node.isPlain ? toElementData(tag, node.givenProps) : undefined
  if (node.givenChildren != null) setChildren(node, node.givenChildren)
  const ns = node.ns || namespaceOfTag(tag) || namespaceAround()
  if (ns) spreadNamespace(node, ns)
  addRefAndDirectives(node)
}
