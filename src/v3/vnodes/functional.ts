// In Vue 3 a plain function is a component. Vue 2 takes one for an async factory, so it gets a wrapper.

import { defineAsyncComponent, isAsyncFactory } from '../../apis/defineAsyncComponent'
import { injectFrom } from '../../apis/inject'
import { callAs, getCurrent } from '../../runtimeContext/current'
import type { Vm } from '../../runtimeContext/internals'
import { isArray, isFunction, isThenable, type AnyFunction, type Data } from '../../runtimeContext/language'
import { camelize } from '../../runtimeContext/names'
import type { FunctionalContext, NodeData, RenderNode } from '../../runtimeContext/renderInternals'
import { cloneWithData } from './cloneVNode'
import { callHandlers, emitKeysOf, fallThrough, handlerKeyOf, splitProps, type Declarations } from './fallthrough'
import { flattenProps } from './flatProps'
import { handlersOf, isListenerKey, VUE_3_MODEL } from './listeners'
import { createFragment, toNodes } from './nodes'

interface FunctionComponent extends AnyFunction {
  props?: string[] | Data
  emits?: unknown
  inheritAttrs?: boolean
  displayName?: string
}

const wrappers = /*#__PURE__*/ new WeakMap<AnyFunction, object>()

/** Returns what Vue 2 can render for a Vue 3 component. */
export function toVue2Component(component: unknown): unknown {
  if (!isFunction(component) || 'cid' in component || isAsyncFactory(component)) return component
  if (!wrappers.has(component)) wrappers.set(component, wrap(component))
  return wrappers.get(component)
}

function wrap(component: FunctionComponent): object {
  const { props } = component
  const names = isArray(props) ? props : Object.keys(props || {})
  const declared: Declarations = {
    props: Object.fromEntries(names.map((name) => [camelize(name), true])),
    emitKeys: emitKeysOf(component.emits),
  }
  let loader: unknown
  return {
    functional: true,
    isVue3Function: true,
    props,
    model: VUE_3_MODEL,
    render(createElement: AnyFunction, context: FunctionalContext) {
      if (!loader) {
        const result = callUnder(context.parent, () => render(component, declared, context))
        if (!isThenable(result)) return result
        // Only its result tells a function that loads a component, as Vue 2 apps have them.
        loader = defineAsyncComponent(() => Promise.resolve(result as PromiseLike<object>))
      }
      return createElement(loader, withoutModel(context.data), context.children)
    },
  }
}

/** Vue has spelled out `v-model` for the wrapper, and does so again, by its own names, for the loaded component. */
function withoutModel(data: NodeData): NodeData {
  if (!data.model) return data
  const copy = { ...data, attrs: { ...data.attrs }, props: { ...data.props }, on: { ...data.on } }
  delete copy.attrs[VUE_3_MODEL.prop]
  delete copy.props[VUE_3_MODEL.prop]
  delete copy.on[VUE_3_MODEL.event]
  return copy
}

/** A function has no instance. Its vnodes belong to its owner, and it injects from the component that renders it. */
function callUnder(owner: Vm, fn: () => unknown): unknown {
  return injectFrom(getCurrent().rendering || owner, () => callAs(owner, fn))
}

function slotsOf({ scopedSlots }: FunctionalContext): Data {
  const slots: Data = {}
  for (const name in scopedSlots) slots[name] = (...args: unknown[]) => scopedSlots[name](...args) || []
  return slots
}

/** A function that declares no props takes all as props, and passes on only these. */
function keepStylingAndListeners(attrs: Data): Data {
  const isKept = (key: string): boolean => key === 'class' || key === 'style' || isListenerKey(key)
  return Object.fromEntries(Object.entries(attrs).filter(([key]) => isKept(key)))
}

/** What the parent set on the component's vnode, which no Vue 2 functional component has. */
function placeholderFields(data: NodeData): NodeData {
  const fields = ['key', 'ref', 'refInFor', 'hook', 'directives'].filter((field) => data[field] !== undefined)
  return Object.fromEntries(fields.map((field) => [field, data[field]]))
}

function render(component: FunctionComponent, declared: Declarations, context: FunctionalContext): unknown {
  const { data, parent } = context
  const props: Data = component.props ? { ...context.props } : {}
  const passed = flattenProps(data, { ...data.props, ...props }, data.on)
  const attrs = splitProps(passed, declared, props)
  const emit = (event: string, ...args: unknown[]): void =>
    callHandlers(handlersOf(passed[handlerKeyOf(event)]), args, parent)

  const result: unknown = component(component.props ? props : attrs, { attrs, slots: slotsOf(context), emit })
  if (isThenable(result)) return result
  const nodes = toNodes(result)
  if (nodes.length !== 1) return createFragment({ key: data.key }, nodes)

  const inherited = component.props ? attrs : keepStylingAndListeners(attrs)
  const root: RenderNode = component.inheritAttrs === false ? nodes[0] : fallThrough(nodes[0], inherited, declared)
  return cloneWithData(root, placeholderFields(data))
}
