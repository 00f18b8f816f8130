// The vnodes that have no tag, and the lists that stand for fragments.

import { isArray, type Data } from '../../runtimeContext/language'
import type { RenderNode, VueStatics } from '../../runtimeContext/renderInternals'
import { host, isVNode as isVue2Node, requireVue } from '../../runtimeContext/vue'
import type { VNode } from '../types/vnode'

/** The type of a vnode that groups its children, with no element of its own. */
export const Fragment: unique symbol = Symbol.for('v-fgt')
/** The type of a text vnode. */
export const Text: unique symbol = Symbol.for('v-txt')
/** The type of a comment vnode. */
export const Comment: unique symbol = Symbol.for('v-cmt')

/** Vue 2 has no fragments, but flattens a list among children. So a fragment is a list with a vnode's fields. */
export interface FragmentNode extends Array<RenderNode> {
  type: typeof Fragment
  props: Data | null
  key: unknown
  children: RenderNode[]
}

export const vueStatics = (): VueStatics => requireVue('h') as unknown as VueStatics

export function isFragment(value: unknown): value is FragmentNode {
  return isArray(value) && (value as FragmentNode).type === Fragment
}

/** Tells whether a value is a virtual node. */
export function isVNode(value: unknown): value is VNode {
  return isVue2Node(value) || isFragment(value)
}

export function createNode(fields: Partial<RenderNode>): RenderNode {
  requireVue('h')
  return Object.assign(Reflect.construct(host.VNode, []) as RenderNode, fields)
}

export function createText(text: unknown): RenderNode {
  return createNode({ text: String(text) })
}

export function createComment(text: unknown = ''): RenderNode {
  // The server renderer escapes nothing in a comment, and no comment can end without this character.
  return createNode({ text: String(text).replace(/>/g, '&gt;'), isComment: true })
}

/** A copy that Vue takes for a vnode that it has never patched. */
export function copyNode(node: RenderNode): RenderNode {
  const unpatched = { elm: undefined, parent: undefined, componentInstance: undefined, isStatic: false }
  return Object.assign(createNode(node), unpatched, { children: node.children?.slice() })
}

/** Flattens children into vnodes. As in Vue 3, a child that is left out keeps its place, as a comment. */
export function toNodes(children: unknown): RenderNode[] {
  if (isArray(children)) return children.flatMap(toNodes)
  if (children == null || typeof children === 'boolean') return [createComment()]
  return [isVue2Node(children) ? (children as unknown as RenderNode) : createText(children)]
}

/** The children of a keyed fragment move as one, because its key becomes part of theirs. */
export function createFragment(props: Data | null, children: RenderNode[]): FragmentNode {
  const key = props?.key
  const withKey = (child: RenderNode, index: number): RenderNode =>
    child.tag ? Object.assign(copyNode(child), { key: `${String(key)}/${String(child.key ?? `#${index}`)}` }) : child
  const nodes = key == null ? children.slice() : children.map(withKey)
  return Object.assign(nodes, { type: Fragment, props, key, children } as const)
}
