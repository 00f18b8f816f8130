// What the vnode layer keeps on a node, beyond the fields of Vue 2.

import type { Vm } from '../../../runtimeContext/internals'
import type { AnyFunction, Data } from '../../../runtimeContext/language'
import type { NodeData, PlaceholderOptions, RenderNode } from '../../../runtimeContext/renderInternals'

/** The component on whose behalf vnodes are made. In a slot's function it is the owner of that slot. */
export interface Author {
  readonly vm: Vm
  /** The `context` of its vnodes: the instance, or an heir of it that has the id of its scoped styles. */
  readonly context: Vm
  /** Where a compiled template keeps its static nodes and handlers. A hot reload replaces it. */
  cache: unknown[]
  /** Whether the slots that it was given last are those that it had before. */
  hasStableSlots: boolean
  /** The names by which it has looked components up. */
  tags?: Map<unknown, string>
}

/** Any vnode: one of ours, or one that Vue 2's `createElement` made. */
export interface TreeNode extends RenderNode {
  data?: TreeData
  children?: TreeNode[]
  componentOptions?: Placeholder
  ns?: string
  /** The key that the program gave. `key` is another wherever that would mislead Vue 2's patch. */
  ownKey?: unknown
  /** The list that it was put in last. */
  list?: object
  /** Of a copy: the node that it stands for. */
  origin?: TreeNode
}

export interface TreeData extends NodeData {
  /** The children as Vue 3 sees them, before their lists were flattened. */
  content?: List
}

/** Children among which keys must be unique. */
export interface List {
  key: unknown
  entries: Entry[]
  /** Its entries are those of one place in a compiled template, so each is compared with that at its index. */
  isPositional: boolean
}

export type Entry = TreeNode | List

/** A function that renders content for a child. */
export interface SlotFunction extends AnyFunction {
  /** Set on a wrapper, whose own parameters say nothing of the function inside. */
  takesProps?: boolean
  /** Set by `withCtx`, whose result runs on behalf of its author by itself. */
  isCompiled?: boolean
  /** Tells the branches of a `v-if` on a slot apart. */
  branch?: unknown
}

export type SlotTable = Record<string, SlotFunction | undefined>

/** What `h` hands to a component that follows Vue 3's conventions. */
export interface Delivery {
  author: Author
  props: Data
  /** The props that are declared neither as props nor as events. */
  attrs: Data
  slots: SlotTable | undefined
  /** If the call is known to be one place in a compiled template, the cache of that template. */
  site: object | undefined
  /** Whether the slots would render as those of the last call at this site. */
  hasStableSlots: boolean
  /** If the compiler has listed the props that can change, that list. */
  changingProps: string[] | undefined
}

export interface Placeholder extends PlaceholderOptions {
  children?: TreeNode[]
  tag?: string
  delivery?: Delivery
}

/** A template ref, with the component that its name belongs to. */
export interface TemplateRef {
  author: Author
  target: unknown
  /** The name of the variable that holds `target`, in `<script setup>`. */
  name: string | undefined
  isInList: boolean
}

/** A directive on a vnode. */
export interface AppliedDirective {
  dir: object
  value: unknown
  arg: unknown
  modifiers: Data
}
