import type { VNode as Vue2Node } from 'vue'
import type { Ref } from '../reactivity'

/** A node of the DOM, as Vue 3's types call it. */
export interface RendererNode {
  [key: string]: any
}
/** An element of the DOM, as Vue 3's types call it. */
export interface RendererElement extends RendererNode {}

/** Vue 2's virtual node. One that `h` made has `type` and `props`; a directive's hooks get the other fields too. */
export interface VNode<
  HostNode = RendererNode,
  _HostElement = RendererElement,
  ExtraProps = Record<string, any>,
> extends Vue2Node {
  type?: VNodeTypes
  props?: (VNodeProps & ExtraProps) | null
  el?: HostNode | null
}

/** What `h` can render: a tag, a component, `Fragment`, `Text` or `Comment`. */
export type VNodeTypes = string | symbol | object

/** What `ref` may be on a vnode: a name, a ref object, or a function that gets the element and later `null`. */
export type VNodeRef = string | Ref | ((element: any, refs: Record<string, any>) => void)

/** The props that every vnode takes. */
export type VNodeProps = {
  key?: PropertyKey
  ref?: VNodeRef
  /** Collects the elements of a list in an array, as `ref` does under `v-for`. */
  ref_for?: boolean
}

type VNodeChildAtom = VNode | string | number | boolean | null | undefined | void
/** A list of children, which may hold other lists. */
export type VNodeArrayChildren = (VNodeChildAtom | VNodeArrayChildren)[]
/** What may stand among children, and what a render function or a slot may return. */
export type VNodeChild = VNodeChildAtom | VNodeArrayChildren

type SlotFunction = (...args: any[]) => any
export type VNodeChildrenOrSlots =
  VNodeChild | SlotFunction | Readonly<Record<string, SlotFunction | boolean | undefined>>

/** Inline styles as an object, custom properties included. */
export type CSSProperties = { [Name in keyof CSSStyleDeclaration]?: string | number } & Record<
  string,
  string | number | undefined
>
/** What the `style` of an element may be. */
export type StyleValue = string | CSSProperties | false | null | undefined | StyleValue[]
/** The attributes and listeners of an element. */
export interface HTMLAttributes extends Record<string, any> {
  class?: any
  style?: StyleValue
}
