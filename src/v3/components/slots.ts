// In Vue 3, `$slots` holds a function for each slot, whoever the parent is.

import { defineValue, hasOwn, isArray, isFunction, type AnyFunction, type Data } from '../../runtimeContext/language'
import { keepListeners } from '../vnodes/children/renew'
import { createFragment, isFragment, isOwnNode, isText, showingText, toNode } from '../vnodes/nodes/node'
import type { SlotFunction, TreeNode } from '../vnodes/nodes/types'
import { withVue3Fields } from '../vnodes/props/vue3Fields'
import { callSlot, takesProps, toScopedSlot } from '../vnodes/slots'
import type { Vue3Vm } from './vm'

/** A slot as its component has it. It keeps one identity, and renders what the parent passed last. */
export interface ReceivedSlot extends SlotFunction {
  /** For a `<slot>` in a compiled template. */
  renderInPlace?(props: Data): unknown[]
  /** Its content is that of one place in a compiled template. */
  isFromTemplate?: boolean
}

function toVNode(child: unknown): unknown {
  if (isArray(child)) return isFragment(child) ? child : createFragment(null, toContent(child))
  const node = toNode(child)
  if (!isOwnNode(node)) return withVue3Fields(node)
  return isText(node) && !node.elm ? showingText(node) : node
}

function toContent(rendered: unknown): unknown[] {
  return isArray(rendered) && !isFragment(rendered) ? rendered.map(toVNode) : [toVNode(rendered)]
}

export class ReceivedSlots {
  readonly functions: Record<string, ReceivedSlot> = {}

  constructor(private readonly vm: Vue3Vm) {
    this.update()
  }

  /** Brings the names up to date. */
  update(): void {
    const { functions } = this
    const delivery = this.vm.$vnode?.componentOptions!.delivery
    const given: Data = delivery ? delivery.slots || {} : { ...this.namedLists(), ...this.scopedSlots() }
    for (const name in functions) if (!hasOwn(given, name) || !given[name]) delete functions[name]
    for (const name of Object.keys(given)) {
      const source = given[name] as SlotFunction & { proxy?: boolean }
      if (name[0] === '$' || !isFunction(source)) continue
      const slot = (functions[name] ||= this.createSlot(name))
      slot.takesProps = delivery ? takesProps(source) : !source.proxy && source.length > 0
      slot.branch = source.branch
      slot.isFromTemplate = !!delivery?.site && source.isCompiled
    }
  }

  private namedLists(): Data {
    return Object.fromEntries(Object.keys(this.vm._slotLists).map((name) => [name, () => undefined]))
  }

  private scopedSlots(): Data {
    return this.vm.$vnode?.data!.scopedSlots || {}
  }

  private createSlot(name: string): ReceivedSlot {
    const slot: ReceivedSlot = (...args: unknown[]) => this.render(name, args.length ? args : [{}], false)
    slot.renderInPlace = (props) => this.render(name, [props], true)
    return slot
  }

  private render(name: string, args: unknown[], isInPlace: boolean): unknown[] {
    const delivery = this.vm.$vnode?.componentOptions!.delivery
    if (!delivery) return this.renderFromVue2(name, args)
    const slot = delivery.slots?.[name]
    if (!slot) return []
    const rendered = callSlot(slot, delivery.author, args, isInPlace && !!delivery.site)
    return slot.isCompiled ? (rendered as unknown[]) : toContent(rendered)
  }

  private renderFromVue2(name: string, args: unknown[]): unknown[] {
    const given = this.scopedSlots()[name] as AnyFunction | undefined
    // Vue's wrapper flattens the lists of a `v-for`, but is up to date only once the component renders.
    const wrapper = (this.scopedSlots()._normalized as Data | undefined)?.[name] as AnyFunction | undefined
    const rendered: unknown = given ? (wrapper || given)(...args) : this.vm._slotLists[name]
    const nodes = [rendered].flat(Infinity).filter((node) => node != null) as TreeNode[]
    // These are the same nodes at each call.
    if (!given) nodes.forEach(keepListeners)
    return nodes.map(toVNode)
  }

  /** The slots that `h` has delivered, for a template that Vue 2 has compiled. */
  toScopedSlots(): Data {
    const { author, slots = {} } = this.vm.$vnode!.componentOptions!.delivery!
    const scopedSlots: Data = {}
    for (const name of Object.keys(slots)) {
      const render = toScopedSlot(slots[name]!, author)
      scopedSlots[name] = (props: unknown = {}) => render(props)
    }
    defineValue(scopedSlots, '$stable', true)
    return scopedSlots
  }
}
