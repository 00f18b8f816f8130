// The translation of a component. Its vnode is called its placeholder.

import type { AnyFunction } from '../../runtimeContext/language'
import type { NodeData } from '../../runtimeContext/renderInternals'
import { blueprintOf, type Blueprint } from './blueprint'
import { restoreOwnKeys } from './children/forVue2'
import { addRefAndDirectives, namespaceAround } from './element'
import { Hint, type Vue3Node } from './nodes/node'
import type { Placeholder, TreeNode } from './nodes/types'
import { followsVue3, splitProps, toComponentData, type Declarations } from './props/componentData'
import { isLoader } from './resolve'
import { areSlotsStable, toSlotTable, toVue2Slots } from './slots'

/** What Vue 2 finds in `$scopedSlots` of a component that gets its slots in a delivery. */
const NO_SCOPED_SLOTS = /*#__PURE__*/ Object.freeze(/*#__PURE__*/ Object.defineProperty({}, '$stable', { value: true }))

function hasStableSlots({ givenChildren, author, site, patchFlag }: Vue3Node): boolean {
  return !(patchFlag > 0 && patchFlag & Hint.DynamicSlots) && areSlotsStable(givenChildren, author!, site)
}

function finish(node: Vue3Node, blueprint: Blueprint, data: NodeData, placeholder: Placeholder): void {
  const { init, prepatch, insert, destroy } = blueprint.hooks!
  placeholder.listeners = data.on
  data.on = data.nativeOn
  data.hook = { init, prepatch: data.hook?.prepatch || prepatch, insert, destroy }
  node.tag = blueprint.tag
  node.data = data
  node.componentOptions = placeholder
}

function translateForVue3(node: Vue3Node, blueprint: Blueprint, declared: Declarations): void {
  const data: NodeData = { scopedSlots: { $stable: true, _normalized: NO_SCOPED_SLOTS } }
  const propsData = {}
  const props = node.givenProps || {}
  const slots = toSlotTable(node.givenChildren)
  const attrs = splitProps(props, declared, propsData, data)
  const delivery = {
    author: node.author!,
    props,
    attrs,
    slots,
    site: node.site,
    hasStableSlots: hasStableSlots(node),
    changingProps: undefined,
  }
  node.children = slots as never
  finish(node, blueprint, data, { Ctor: blueprint.Ctor, propsData, listeners: undefined, delivery })
}

/** The data and the children for Vue 2's `createElement`. */
export function toVue2Arguments(node: Vue3Node, blueprint: Blueprint | undefined): [NodeData, TreeNode[] | undefined] {
  const data = toComponentData(blueprint?.options, node.givenProps || {})
  const { children, scopedSlots } = toVue2Slots(node.givenChildren, node.author!)
  if (scopedSlots) data.scopedSlots = scopedSlots
  if (scopedSlots && hasStableSlots(node)) Object.assign(scopedSlots, { $stable: true, $key: node.site })
  return [data, children?.length ? children : undefined]
}

function keepingOwnKeys(prepatch: AnyFunction): AnyFunction {
  return (last: TreeNode, node: TreeNode) => {
    restoreOwnKeys(node.componentOptions!.children!, last.componentOptions!.children || [])
    prepatch(last, node)
  }
}

function translateForVue2(node: Vue3Node, blueprint: Blueprint): void {
  const [data, children] = toVue2Arguments(node, blueprint)
  const { Ctor, options, hooks } = blueprint
  // `<transition>` and `<keep-alive>` go by the key of their one child, and change it.
  if (children && !options.abstract && children.some((child) => child.ownKey != null)) {
    restoreOwnKeys(children, [])
    data.hook = { prepatch: keepingOwnKeys(hooks!.prepatch) }
  }
  const tag = node.author!.tags?.get(node.type)
  finish(node, blueprint, data, { Ctor, propsData: options.props && (data.props || {}), children, tag })
}

/** The blueprint of a component, unless it is still loading. */
export function findBlueprint({ target, author }: Vue3Node): Blueprint | undefined {
  const component = isLoader(target) ? !target.error && target.resolved : (target as object)
  return component ? blueprintOf(component, author!.vm) : undefined
}

/** For a component that has an instance, and has loaded. */
export function translatePlaceholder(node: Vue3Node, blueprint = findBlueprint(node)!): void {
  if (followsVue3(blueprint.options)) translateForVue3(node, blueprint, blueprint.options)
  else translateForVue2(node, blueprint)
  if (isLoader(node.target)) node.asyncFactory = node.target
  node.context = node.author!.context
  node.ns ||= namespaceAround()
  addRefAndDirectives(node)
}
