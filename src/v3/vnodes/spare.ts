// Most children get the same props when their parent renders again. Vue 2 validates and assigns them all the same.

import type { AnyFunction, Data } from '../../runtimeContext/language'
import type { RenderingVm } from '../../runtimeContext/renderInternals'
import type { TreeNode } from './nodes/types'

export function hasSameEntries(a: Data, b: Data, isSame: (a: unknown, b: unknown, key: string) => boolean): boolean {
  for (const key in a) if (!(key in b) || !isSame(a[key], b[key], key)) return false
  for (const key in b) if (!(key in a)) return false
  return true
}

/** Wraps Vue's hook, which has nothing to do for a delivery with the props of the last. */
export function sparingProps(prepatch: AnyFunction): AnyFunction {
  return (last: TreeNode, node: TreeNode) => {
    const before = last.componentOptions!
    const now = node.componentOptions!
    // These are tables of slots, and Vue need not look for children in them.
    if (now.delivery) last.children = node.children
    const isDeliveredOnly = before.delivery && now.delivery && !before.listeners && !now.listeners
    if (!isDeliveredOnly || !hasSameEntries(before.propsData!, now.propsData!, Object.is)) return prepatch(last, node)

    const vm = (node.componentInstance = last.componentInstance) as unknown as RenderingVm
    vm.$vnode = vm.$options._parentVnode = node
    if (vm._vnode) vm._vnode.parent = node
    // The instance takes this assignment as the sign that it has a new placeholder.
    ;(vm as { $attrs: unknown }).$attrs = now.delivery!.attrs
  }
}
