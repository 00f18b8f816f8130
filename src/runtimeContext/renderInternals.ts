// The private parts of Vue 2.6's vnodes, which only the v3 entries rely on.

import type { MergedOptions, Vm, VueClass } from './internals'
import type { AnyFunction, Data } from './language'

/** The second argument of Vue 2's `createElement`. */
export interface NodeData extends Data {
  attrs?: Data
  props?: Data
  domProps?: Data
  /** On a component's vnode, Vue has moved `nativeOn` here. */
  on?: Data
  nativeOn?: Data
  scopedSlots?: Data
  directives?: object[]
  hook?: Record<string, AnyFunction | undefined>
}

/** A component's options after merging. */
export interface RenderOptions extends MergedOptions {
  /** The constructor that turns the options of child components into classes. */
  _base: VueClass
  /** True of `<transition>` and `<keep-alive>`, which render no element and are nobody's `$parent`. */
  abstract?: boolean
  functional?: boolean
  inheritAttrs?: boolean
  name?: string
  /** What the parent passed under `on`. Unlike `$listeners`, reading it tracks nothing. */
  _parentListeners?: Data
  /** The tag by which a template named the component. */
  _componentTag?: string
  /** The path that vue-loader adds in development. */
  __file?: string
  /** The name of the component's file, and the id of its scoped styles, as Vue 3's compiler sets them. */
  __name?: string
  __scopeId?: string
  /** The instance whose patch made this one. Unlike `$parent`, it may be abstract. */
  parent?: RenderingVm
  _parentVnode?: RenderNode
}

export interface ComponentClass extends VueClass {
  options: RenderOptions
  /** The options that it was made from. */
  extendOptions: object
}

/** What a parent passes to a component. */
export interface PlaceholderOptions {
  Ctor: ComponentClass
  propsData?: Data
  listeners?: Data
  children?: RenderNode[]
}

/** A vnode. That of a component is called its placeholder. */
export interface RenderNode {
  tag?: string
  data?: NodeData
  children?: RenderNode[]
  text?: string
  key?: unknown
  elm?: Node
  isComment: boolean
  isStatic: boolean
  /** The instance whose render made it. */
  context?: Vm
  parent?: RenderNode
  componentOptions?: PlaceholderOptions
  componentInstance?: Vm
  /** Set on the comment that stands for a component that is still loading. */
  asyncFactory?: AnyFunction
}

/** A listener that Vue has attached. It replaces `fns` at each render, and keeps the function itself. */
export interface Invoker extends AnyFunction {
  fns?: unknown
}

/** The function that Vue calls to load an async component. */
export interface AsyncFactory extends AnyFunction {
  resolved?: ComponentClass
  /** Vue shows the error component. */
  error?: boolean
}

/** The second argument of a functional component's render. */
export interface FunctionalContext {
  data: NodeData
  props: Data
  children?: RenderNode[]
  parent: Vm
  scopedSlots: Record<string, AnyFunction>
}

/** The helpers that compiled templates call for `v-bind="object"`. */
export interface BindHelpers {
  _b(data: NodeData, tag: string, bound: unknown, asProps?: boolean, isSync?: boolean): NodeData
  /** The server renderer adds this when it first renders. */
  _ssrAttrs?(bound: Data): string
  _ssrClass?(staticClass: unknown, dynamic: unknown): string
  _ssrStyle?(staticStyle: unknown, dynamic: unknown): string
  /** Makes a node of markup that is ready. */
  _ssrNode?(open: string, ...rest: unknown[]): RenderNode
}

/** Creates, hydrates, updates or destroys a tree, and returns its element. */
export interface Patch {
  (last: RenderNode | Node | undefined, next: RenderNode | null, hydrating?: boolean, removeOnly?: boolean): Node
  /** Set on ours, which stands in for Vue's. */
  original?: Patch
}

/** The members of an instance that serve its render. */
export interface RenderingVm extends Omit<Vm, '$options' | '$vnode' | '_render'> {
  $options: RenderOptions
  /** The instance itself. A development build renders with a proxy of it. */
  _self: Vm
  $vnode?: RenderNode
  /** The root of the last render. */
  _vnode: RenderNode | null
  _render(): RenderNode
  __patch__: Patch
}

/** The constructor's private statics. */
export interface VueStatics {
  FunctionalRenderContext: { prototype: BindHelpers }
  config: {
    isReservedTag(tag: string): boolean
    isReservedAttr(name: string): boolean
    getTagNamespace(tag: string): string | undefined
  }
  util: { mergeOptions(earlier: object, later: object): Data }
}
