import type { VNode, VNodeChildren, VNodeData } from 'vue'
import { wrapCreateElement } from '../component/createElement'
import type { ComponentVm } from '../component/state'
import type { Component } from '../component/types/component'
import type { Ref } from '../reactivity/state/types'
import { current } from '../runtimeContext/current'
import { requireVue } from '../runtimeContext/vue'

/** What `ref` may be on a vnode: a name, a ref object, or a function that gets the element and later `null`. */
export type VNodeRef = string | Ref | ((element: any) => void)

/** Vue 2's data object for a vnode, with the wider kinds of `ref`. */
export interface ElementOptions extends Omit<VNodeData, 'ref'> {
  ref?: VNodeRef
}

/** All that Vue's own `createElement` takes, so that `h` can be passed in its place. */
type Tag = string | Component | (() => Component)

/** Owns the vnodes that are made while no component is current. */
let fallbackOwner: ComponentVm | undefined

/** Makes a vnode, as Vue 2's `createElement` does. `h.bind(getCurrentInstance())` pins its owner. */
export function h(tag?: Tag, children?: VNodeChildren): VNode
export function h(tag?: Tag, data?: ElementOptions | null, children?: VNodeChildren): VNode
export function h(this: { proxy?: ComponentVm } | void, tag?: unknown, data?: unknown, children?: unknown): VNode {
  const pinned = this && this.proxy
  const vm: ComponentVm = pinned && pinned._uid >= 0 ? pinned : ownerOfNodes()
  wrapCreateElement(vm)
  return vm.$createElement(tag, data, children)
}

export function ownerOfNodes(): ComponentVm {
  if (current.vm) return current.vm
  const Vue = requireVue('h')
  // A later `Vue.use` may have brought a constructor with other components.
  if (!(fallbackOwner instanceof Vue)) fallbackOwner = new Vue() as unknown as ComponentVm
  return fallbackOwner!
}
