// The slots that `h` is given for a component.

import { callAs, getCurrent } from '../../runtimeContext/current'
import { isArray, isFunction, isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import type { RenderingVm } from '../../runtimeContext/renderInternals'
import { expectRepeatedKeys, restoreOwnKeys, toVue2Children } from './children/forVue2'
import { withCompiled } from './nodes/author'
import { isVNode } from './nodes/node'
import type { Author, SlotFunction, SlotTable, TreeNode } from './nodes/types'

/** The values of `_` among a template's slots. */
export const enum SlotHint {
  Stable = 1,
  Dynamic = 2,
  /** They render the slots of their author, and are as stable as those. */
  Forwarded = 3,
}

const isSlotObject = (children: unknown): children is Data =>
  isObject(children) && !isArray(children) && !isVNode(children)

/** It has the members of an empty list, but fails `instanceof Array`, by which libraries tell children from slots. */
const LIKE_A_LIST: object = /*#__PURE__*/ Object.defineProperties(
  {},
  /*#__PURE__*/ Object.getOwnPropertyDescriptors<object>(Array.prototype),
)

/** Vue 3 code finds a component's slots in its vnode's `children`. To Vue 2, such a table is an empty list. */
const createTable = (): SlotTable => Object.create(LIKE_A_LIST)

export const takesProps = (slot: SlotFunction): boolean => slot.takesProps ?? slot.length > 0

export function toSlotTable(children: unknown): SlotTable | undefined {
  if (children == null) return undefined
  const table = createTable()
  const slots = isSlotObject(children) ? children : { default: children }
  for (const name in slots) {
    const slot = slots[name]
    const isHint = name[0] === '_' || name === '$stable'
    if (!isHint && slot != null) table[name] = isFunction(slot) ? slot : () => slot
  }
  return table
}

/** What an element or a built-in component shows of its children: the default one of any slots. */
export function defaultContentOf(children: unknown): unknown {
  const content = isSlotObject(children) ? children.default : children
  return isFunction(content) ? content() : content
}

/** Calls a slot on behalf of its author. `isCompiled` says that its content will go where its last went. */
export function callSlot(slot: SlotFunction, author: Author, args: unknown[], isCompiled: boolean): unknown {
  if (slot.isCompiled) return withCompiled(isCompiled, slot, args)
  return withCompiled(false, callAs, [author.vm, slot, undefined, args])
}

/** A component of Vue 2 shows its fallback for a slot that gives `undefined`. */
function orNothing(nodes: TreeNode[]): TreeNode[] | undefined {
  return nodes.every((node) => node.isComment && !node.asyncFactory) ? undefined : nodes
}

export function toScopedSlot(slot: SlotFunction, author: Author): (...args: unknown[]) => TreeNode[] | undefined {
  return (...args) => {
    const nodes = toVue2Children(callSlot(slot, author, args, false), slot.isCompiled)
    if (nodes.some((node) => node.key != null)) expectRepeatedKeys()
    return orNothing(nodes)
  }
}

/** Slots as a component of Vue 2 takes them. */
export interface Vue2Slots {
  children?: TreeNode[]
  scopedSlots?: Record<string, AnyFunction>
}

/** What a default slot that declares no parameter gives with no props. */
interface PlainDefault {
  children: TreeNode[]
  /** Props could not have changed the result. That is false of `v-slot="{ row } = {}"`, and unknown under `h`. */
  ignoresProps: boolean
}

function renderPlainDefault(slot: SlotFunction, author: Author): PlainDefault | undefined {
  const render = (props: Data): TreeNode[] => toVue2Children(callSlot(slot, author, [props], false), slot.isCompiled)
  if (slot.isCompiled) {
    let ignoresProps = true
    const noteRead = (target: Data, key: string): unknown => {
      ignoresProps = false
      return target[key]
    }
    const children = render(new Proxy({}, { get: noteRead }))
    return { children, ignoresProps }
  }
  try {
    return { children: render({}), ignoresProps: false }
  } catch {
    // `(...args) => …` declares no parameter, and may need props. Any other error comes again when the child calls it.
    return undefined
  }
}

/** The function of a default slot that has gone as real children too. */
function slotOfChildren({ children, ignoresProps }: PlainDefault, render: AnyFunction): AnyFunction {
  /** The receiver's last tree as it took the children, which tells one of its renders from the next. */
  let takenAfter: unknown = children
  return (props?: Data) => {
    const caller = getCurrent().rendering as RenderingVm | undefined
    const mayTakeChildren = ignoresProps && caller?.$vnode?.componentOptions?.children === children
    const isFirstCall = mayTakeChildren && takenAfter !== caller!._vnode
    if (isFirstCall) takenAfter = caller!._vnode
    // An ancestor may have added listeners to the children, so they are shown once. Each further row needs its own.
    if (!isFirstCall && props && Object.keys(props).length) {
      const nodes = render(props) as TreeNode[] | undefined
      // A row keeps its state as it becomes the first, or stops being that.
      if (nodes && mayTakeChildren) restoreOwnKeys(nodes, children)
      return nodes
    }
    return orNothing(children)
  }
}

/**
 * A default slot that takes no props goes as real children, among which components such as tabs look for the
 * instances that they show. The other slots stay functions.
 */
export function toVue2Slots(given: unknown, author: Author): Vue2Slots {
  if (given == null) return {}
  if (!isSlotObject(given) && !isFunction(given)) return { children: toVue2Children(given) }
  const table = toSlotTable(given)!
  const plain = table.default && !takesProps(table.default) ? renderPlainDefault(table.default, author) : undefined
  const scopedSlots: Record<string, AnyFunction> = {}
  for (const name of Object.keys(table)) {
    const render = toScopedSlot(table[name]!, author)
    // With `proxy`, Vue shows the slot in `$slots` too, as it does for a `v-slot` that takes no props.
    scopedSlots[name] =
      plain && name === 'default'
        ? slotOfChildren(plain, render)
        : Object.assign(render, { proxy: !takesProps(table[name]!) })
  }
  return { children: plain?.children, scopedSlots }
}

/** Whether a vnode's slots would render as those of the last call at its site. */
export function areSlotsStable(children: unknown, author: Author, site: object | undefined): boolean {
  if (children == null) return true
  const { $stable, _: hint } = children as Data
  if ($stable) return true
  return !!site && (hint === SlotHint.Stable || (hint === SlotHint.Forwarded && author.hasStableSlots))
}
