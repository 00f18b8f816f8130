// Our vnodes. Each is a vnode of Vue 2 from the start, and keeps what `h` was given, so that it can be made again.

import { instanceOf } from '../../../component/instance'
import type { Vm } from '../../../runtimeContext/internals'
import { isArray, isObject, noop, type AnyFunction, type Data } from '../../../runtimeContext/language'
import type { RenderNode } from '../../../runtimeContext/renderInternals'
import { host, isVNode as isVue2Node, requireVue } from '../../../runtimeContext/vue'
import type { VNode } from '../../types/vnode'
import type { AppliedDirective, Author, Placeholder, TemplateRef, TreeData, TreeNode } from './types'

/** The type of a vnode that groups its children, with no element of its own. */
export const Fragment: unique symbol = /*#__PURE__*/ Symbol.for('v-fgt')
/** The type of a text vnode. */
export const Text: unique symbol = /*#__PURE__*/ Symbol.for('v-txt')
/** The type of a comment vnode. */
export const Comment: unique symbol = /*#__PURE__*/ Symbol.for('v-cmt')

/** The hints of Vue 3's compiler that we use. */
export const enum Hint {
  /** The node never changes, and the template keeps it in its cache. */
  Cached = -1,
  /** The names of the props are known only at run time. */
  AnyProps = 16,
  /** A list whose children never change their places. */
  StableList = 64,
  /** A `v-for` with no keys. */
  UnkeyedList = 256,
  DynamicSlots = 1024,
  /** One root, with comments beside it. */
  CommentedRoot = 2048,
}

/** The values of Vue 3's `shapeFlag`, by which libraries tell elements from components. */
const enum Shape {
  Element = 1,
  FunctionComponent = 2,
  StatefulComponent = 4,
  TextChildren = 8,
  ArrayChildren = 16,
  SlotChildren = 32,
}

export class Vue3Node implements TreeNode {
  // Vue 2's fields. Those that are not listed here are inherited: see `linkToVue`.
  tag: string | undefined = undefined
  data: TreeData | undefined = undefined
  children: TreeNode[] | undefined = undefined
  text: string | undefined = undefined
  elm: Node | undefined = undefined
  ns: string | undefined = undefined
  context: Vm | undefined = undefined
  key: unknown = undefined
  componentOptions: Placeholder | undefined = undefined
  componentInstance: Vm | undefined = undefined
  parent: RenderNode | undefined = undefined
  isComment = false
  isStatic = false
  isRootInsert = true
  declare asyncFactory?: AnyFunction
  declare fnScopeId?: string

  ownKey: unknown = undefined
  list: object | undefined = undefined
  declare origin?: TreeNode

  givenProps: Data | null = null
  givenChildren: unknown = undefined
  patchFlag = 0
  /** An element or text that a template made, and that Vue 2 can pair with its predecessor unaided. */
  isPlain = false
  /** If the node is known to come from one place in a compiled template, the cache of that template. */
  site: object | undefined = undefined
  /** What Vue 2 renders for a component's `type`. */
  declare target?: unknown
  declare templateRef?: TemplateRef
  declare dirs?: AppliedDirective[]
  /** Somebody has had `props`, and may have written to it. */
  declare isExposed?: boolean
  /** Set by `v-once` and `v-memo`, which return the same node in later renders. */
  declare cacheIndex?: number

  /** `translate` fills Vue 2's fields from what was given. */
  constructor(
    public type: unknown,
    readonly author: Author | undefined,
    readonly translate: (node: Vue3Node) => void,
  ) {}

  get props(): Data | null {
    this.isExposed = true
    return this.givenProps
  }

  set props(props: Data | null) {
    this.isExposed = true
    this.givenProps = props
  }

  get el(): Node | null {
    return this.elm || null
  }

  get ctx(): object | null {
    return this.author ? instanceOf(this.author.vm) : null
  }

  get component(): object | null {
    return this.componentInstance ? instanceOf(this.componentInstance) : null
  }

  get shapeFlag(): number {
    const { type, givenChildren: children } = this
    const kind =
      typeof type === 'string' ? Shape.Element
      : typeof type === 'function' ? Shape.FunctionComponent
      : isObject(type) ? Shape.StatefulComponent
      : 0 // prettier-ignore
    if (children == null) return kind
    if (typeof children === 'string') return kind | Shape.TextChildren
    return kind | (isArray(children) ? Shape.ArrayChildren : Shape.SlotChildren)
  }
}

/** Makes our vnodes instances of Vue's class, which is known only once the plugin is installed. */
export function linkToVue(): void {
  const { prototype } = Vue3Node
  if (prototype.constructor === host.VNode) return
  requireVue('h')
  Object.setPrototypeOf(prototype, host.VNode.prototype)
  // Libraries copy a vnode by calling its constructor with Vue's arguments.
  const defaults = { raw: false, isCloned: false, isOnce: false, isAsyncPlaceholder: false }
  Object.assign(prototype, defaults, { constructor: host.VNode, __v_isVNode: true })
}

/** Unlike `instanceof`, this is also true of a node that a library has spread into a plain object. */
export function isOwnNode(node: object): node is Vue3Node {
  return 'translate' in node
}

/** Vue 2 has no fragments, but flattens a list among children. So a fragment is a list with a vnode's fields. */
export interface FragmentNode extends Array<TreeNode | FragmentNode> {
  type: typeof Fragment
  props: Data | null
  key: unknown
  children: unknown[]
  patchFlag: number
  /** See the field of `Vue3Node`. */
  site: object | undefined
}

export function isFragment(value: unknown): value is FragmentNode {
  return isArray(value) && (value as FragmentNode).type === Fragment
}

/** Tells whether a value is a virtual node. */
export function isVNode(value: unknown): value is VNode {
  return isVue2Node(value) || isFragment(value)
}

export function createFragment(props: Data | null, children: unknown[], patchFlag = 0, site?: object): FragmentNode {
  const fragment = children.slice() as FragmentNode
  fragment.type = Fragment
  fragment.props = props
  fragment.key = props?.key ?? undefined
  fragment.children = children
  fragment.patchFlag = patchFlag
  fragment.site = site
  return fragment
}

export function createText(text: unknown): Vue3Node {
  const node = new Vue3Node(Text, undefined, noop)
  node.text = typeof text === 'string' ? text : String(text)
  node.isPlain = true
  return node
}

export function createComment(text: unknown = ''): Vue3Node {
  const node = new Vue3Node(Comment, undefined, noop)
  // The server renderer escapes nothing in a comment, and no comment can end without this character.
  node.text = String(text).replace(/>/g, '&gt;')
  node.isComment = true
  return node
}

/** Vue 3 has the text of a node in `children`. It is there until the node is put among children. */
export function showingText(node: Vue3Node): Vue3Node {
  node.children = node.text as never
  return node
}

/** Makes a vnode of anything but a list. As in Vue 3, a child that is left out keeps its place, as a comment. */
export function toNode(child: unknown): TreeNode {
  if (isVue2Node(child)) return child as unknown as TreeNode
  return child == null || typeof child === 'boolean' ? createComment() : createText(child)
}

/** A node with the given fields, of which Vue 2's patch is the only reader. */
export function createBareNode<Fields extends Partial<TreeNode>>(fields: Fields): TreeNode & Fields {
  return Object.assign(Reflect.construct(host.VNode, []) as TreeNode, fields)
}

export const isText = (node: TreeNode): boolean => !node.tag && !node.isComment && node.text !== undefined
export const isElementOrComponent = (node: TreeNode): boolean => !!(node.tag || node.asyncFactory)

/** The key that the program gave a node, or a fragment. */
export const ownKeyOf = (node: TreeNode): unknown => (node.list ? node.ownKey : node.key)
