import { h as createElement } from '../../apis/h'
import { isArray, isFunction, isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import type { NodeData, RenderNode, RenderOptions } from '../../runtimeContext/renderInternals'
import { requireVue } from '../../runtimeContext/vue'
import { warn } from '../../runtimeContext/warn'
import type { VNode, VNodeChild, VNodeChildrenOrSlots, VNodeProps, VNodeTypes } from '../types/vnode'
import { cloneVNode } from './cloneVNode'
import { toVue2Component } from './functional'
import { Comment, createComment, createFragment, createText, Fragment, isVNode, Text, toNodes } from './nodes'
import { componentOfTag, optionsOf } from './resolve'
import { toComponentData, toElementData } from './toNodeData'
import { withVue3Fields } from './vue3Fields'

type RawProps = VNodeProps & Record<string, any>

const createVue2Node = createElement as (tag: unknown, data: NodeData, children?: unknown[]) => object

/** Makes a vnode from a type, flat props, and children or slot functions. The props may be left out. */
export function h(type: VNodeTypes, children?: VNodeChild | (() => VNodeChild)): VNode
export function h(type: VNodeTypes, props?: RawProps | null, children?: VNodeChildrenOrSlots): VNode
export function h(type: VNodeTypes, props: RawProps | null, ...children: VNodeChild[]): VNode
export function h(type: VNodeTypes, ...rest: unknown[]): VNode {
  const [second, third] = rest
  const isProps = isObject(second) && !isArray(second) && !isVNode(second)
  if (rest.length === 1 && !isProps) return createVNode(type, null, second)
  return createVNode(type, second as Data, rest.length > 2 ? rest.slice(1) : third)
}

/** Makes a vnode, as `h` does with all three arguments. */
export function createVNode(type: VNodeTypes, props?: RawProps | null, children?: unknown, ...hints: unknown[]): VNode
export function createVNode(type: unknown, props?: Data | null, children?: unknown): VNode {
  if (isVNode(type)) return cloneVNode(type, props)
  const node = build(type, props || null, children)
  if (isArray(node)) return node as unknown as VNode
  return withVue3Fields(Object.assign(node as RenderNode, { type, props: props || null })) as unknown as VNode
}

/** Makes a text vnode. */
export function createTextVNode(text = ' '): VNode {
  return createVNode(Text, null, text)
}

/** Makes a comment vnode. */
export function createCommentVNode(text = ''): VNode {
  return createVNode(Comment, null, text)
}

function build(type: unknown, props: Data | null, children: unknown): object {
  if (type === Text) return createText(children ?? '')
  if (type === Comment) return createComment(children ?? '')
  if (type === Fragment) return createFragment(props, contentOf(children))
  if (!type || typeof type === 'symbol') {
    if (__DEV__) warn(`h() was given the type ${String(type)}. Pass a tag or a component, and check its import.`)
    return createComment()
  }
  if (typeof type !== 'string') return buildComponent(toVue2Component(type), props || {}, children)
  const component = componentOfTag(type)
  if (component) return buildComponent(component, props || {}, children)
  return createVue2Node(type, toElementData(type, props || {}), contentOf(children))
}

function toSlots(children: unknown): Data | undefined {
  if (isFunction(children)) return { default: children }
  return isObject(children) && !isArray(children) && !isVNode(children) ? children : undefined
}

/** The children of an element, which takes the default one of any slots. */
function contentOf(children: unknown): RenderNode[] {
  const slots = toSlots(children)
  const content = slots && isFunction(slots.default) ? slots.default() : slots ? slots.default : children
  return content == null ? [] : toNodes(content)
}

function buildComponent(component: unknown, props: Data, children: unknown): object {
  const options = optionsOf(component)
  const data = toComponentData(options, props)
  const slots = toSlots(children)
  const needsChildren = !!slots && hasPlainDefault(slots) && lacksSlotProxies(options)
  if (slots) data.scopedSlots = toScopedSlots(needsChildren ? { ...slots, default: undefined } : slots)
  const content =
    !slots || needsChildren || readsChildren(options, slots) ? contentOf(children) : standInChildren(slots)
  const node = createVue2Node(component, data, content.length ? content : undefined)
  // A functional component may give several vnodes.
  return isArray(node) ? createFragment(null, node) : node
}

const hasPlainDefault = (slots: Data): boolean => isFunction(slots.default) && slots.default.length === 0

/** The first releases of 2.6 show no slot function in `$slots`, where a Vue 2 component looks for its content. */
function lacksSlotProxies(options: RenderOptions | undefined): boolean {
  const isVue3Component = !!options && ('emitKeys' in options || 'isVue3Function' in options)
  return !isVue3Component && /^2\.6\.[0-4]$/.test(requireVue('h').version)
}

/** Vue drops the scoped slots of an abstract component, and most functional ones pass `context.children` on. */
function readsChildren(options: RenderOptions | undefined, slots: Data): boolean {
  const takesSlotProps = isFunction(slots.default) && slots.default.length > 0
  return !!options && !takesSlotProps && !!(options.abstract || (options.functional && !('isVue3Function' in options)))
}

/**
 * A Vue 2 component may tell plain content from a scoped slot by whether it has children: `<router-link>` renders
 * no link around the latter. So a default slot that takes no props gets a child, whose place it takes in `$slots`.
 */
function standInChildren(slots: Data): RenderNode[] {
  return hasPlainDefault(slots) ? [createText('')] : []
}

function toScopedSlots(slots: Data): Data {
  const scopedSlots: Record<string, AnyFunction> = {}
  for (const name in slots) {
    const slot = slots[name]
    const isHint = name.startsWith('_') || name === '$stable'
    if (isHint || slot == null) continue
    const render = isFunction(slot) ? slot : () => slot
    // With `proxy`, Vue shows the slot in `$slots` too, as it does for a `v-slot` that takes no props.
    scopedSlots[name] = Object.assign((...args: unknown[]) => render(...args), { proxy: render.length === 0 })
  }
  return scopedSlots
}
