// `h` and its relatives, for a type of any kind.

import { isArray, isObject, type Data } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import type { VNode, VNodeChild, VNodeChildrenOrSlots, VNodeProps, VNodeTypes } from '../types/vnode'
import { copyGiven } from '../vnodes/children/renew'
import { cloneVNode } from '../vnodes/cloneVNode'
import { createComponent, createElement, createList } from '../vnodes/createNode'
import { currentAuthor } from '../vnodes/nodes/author'
import {
  Comment,
  createComment,
  createText,
  Fragment,
  Hint,
  isFragment,
  isOwnNode,
  isVNode,
  showingText,
  Text,
  type Vue3Node,
} from '../vnodes/nodes/node'
import { componentOfTag } from '../vnodes/resolve'
import { defaultContentOf } from '../vnodes/slots'
import { toVue2Component } from './functional'

type RawProps = VNodeProps & Record<string, any>

/** A built-in component that is a function of its props and children, and makes its vnode by itself. */
export interface Expandable {
  _expand(props: Data | null | undefined, children: unknown): object
}

/** Makes a vnode from a type, flat props, and children or slot functions. The props may be left out. */
export function h(type: VNodeTypes, children?: VNodeChild | (() => VNodeChild)): VNode
export function h(type: VNodeTypes, props?: RawProps | null, children?: VNodeChildrenOrSlots): VNode
export function h(type: VNodeTypes, props: RawProps | null, ...children: VNodeChild[]): VNode
export function h(type: VNodeTypes, second?: unknown, third?: unknown): VNode {
  const count = arguments.length
  const isProps = isObject(second) && !isArray(second) && !isVNode(second)
  if (count === 2 && !isProps) return createVNode(type, null, second)
  return createVNode(type, second as Data, count > 3 ? Array.prototype.slice.call(arguments, 2) : third)
}

/** Makes a vnode, as `h` does with all three arguments. The compiler adds its hints. */
export function createVNode(type: VNodeTypes, props?: RawProps | null, children?: unknown, ...hints: unknown[]): VNode
export function createVNode(
  type: unknown,
  props?: Data | null,
  children?: unknown,
  hint?: unknown,
  changingProps?: unknown,
): VNode {
  const patchFlag = (hint as number | undefined) || 0
  const node = build(type, props, children, patchFlag)
  if (changingProps && !(patchFlag & Hint.AnyProps) && !isVNode(type)) {
    const delivery = (node as Vue3Node).componentOptions?.delivery
    if (delivery) delivery.changingProps = changingProps as string[]
  }
  return node as VNode
}

function createLeaf(node: Vue3Node, props: Data | null | undefined, patchFlag: number): Vue3Node {
  node.key = props?.key ?? undefined
  node.patchFlag = patchFlag
  return showingText(node)
}

function withOtherChildren(node: VNode, props: Data | null | undefined, children: unknown): object {
  const clone = cloneVNode(node, props, true)
  if (children == null) return clone
  if (isFragment(clone)) return createList(clone.props, children, 0)
  if (!isOwnNode(clone)) return build(clone.type, clone.props, children, 0)
  const changed = copyGiven(clone)
  changed.givenChildren = typeof clone.type === 'string' ? defaultContentOf(children) : children
  changed.translate(changed)
  return changed
}

function build(type: unknown, props: Data | null | undefined, children: unknown, patchFlag: number): object {
  if (typeof type === 'string' && type) {
    const component = componentOfTag(type)
    return component ? build(component, props, children, patchFlag) : createElement(type, props, children, patchFlag)
  }
  // The nodes that have no author need Vue's class all the same.
  currentAuthor()
  if (type === Fragment) return createList(props, children, patchFlag)
  if (type === Text) return createLeaf(createText(children ?? ''), props, patchFlag)
  if (type === Comment) return createLeaf(createComment(children ?? ''), props, patchFlag)
  if (!type || typeof type === 'symbol') {
    if (__DEV__) warn(`h() was given the type ${String(type)}. Pass a tag or a component, and check its import.`)
    return createComment()
  }
  if (isVNode(type)) return withOtherChildren(type, props, children)
  if ((type as Partial<Expandable>)._expand) return (type as Expandable)._expand(props, children)
  return createComponent(type, toVue2Component(type), props, children, patchFlag)
}

/** Makes a text vnode. */
export function createTextVNode(text: unknown = ' ', patchFlag = 0): VNode {
  currentAuthor()
  return createLeaf(createText(text), null, patchFlag) as unknown as VNode
}

/** Makes a comment vnode. */
export function createCommentVNode(text = '', _isBlock?: boolean): VNode {
  return createVNode(Comment, null, text)
}
