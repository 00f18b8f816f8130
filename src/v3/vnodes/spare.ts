// Most children get the same props when their parent renders again. Vue 2 validates and assigns them all the same.

import { isArray, isClassInstance, isObject, type AnyFunction, type Data } from '../../runtimeContext/language'
import type { RenderingVm } from '../../runtimeContext/renderInternals'
import type { Placeholder, TreeNode } from './nodes/types'
import { camelize } from './props/names'

export function hasSameEntries(a: Data, b: Data, isSame: (a: unknown, b: unknown, key: string) => boolean): boolean {
  for (const key in a) if (!(key in b) || !isSame(a[key], b[key], key)) return false
  for (const key in b) if (!(key in a)) return false
  return true
}

const isLiteral = (value: unknown): value is Data => isArray(value) || (isObject(value) && !isClassInstance(value))

function isSameLiteral(a: unknown, b: unknown): boolean {
  return (
    Object.is(a, b) ||
    (isLiteral(a) && isLiteral(b) && isArray(a) === isArray(b) && hasSameEntries(a, b, isSameLiteral))
  )
}

/** A render makes `:sizes="[1, 2]"` anew. Vue 3's child keeps the first list, so its watchers stay silent. */
function keepConstants(before: Placeholder, now: Placeholder): void {
  const [last, next] = [before.delivery, now.delivery]
  if (!last?.changingProps || !next?.changingProps || !next.site || last.site !== next.site) return
  for (const key in next.props) {
    const value = next.props[key]
    if (!isObject(value) || next.changingProps.includes(key) || last.changingProps.includes(key)) continue
    const isAttribute = key in next.attrs
    const [name, old, fresh] = isAttribute
      ? [key, last.attrs, next.attrs]
      : [camelize(key), before.propsData!, now.propsData!]
    if (name in fresh && isSameLiteral(old[name], value)) fresh[name] = old[name]
  }
}

/** Wraps Vue's hook, which has nothing to do for a delivery with the props of the last. */
export function sparingProps(prepatch: AnyFunction): AnyFunction {
  return (last: TreeNode, node: TreeNode) => {
    const before = last.componentOptions!
    const now = node.componentOptions!
    // These are tables of slots, and Vue need not look for children in them.
    if (now.delivery) last.children = node.children
    keepConstants(before, now)
    const isDeliveredOnly = before.delivery && now.delivery && !before.listeners && !now.listeners
    if (!isDeliveredOnly || !hasSameEntries(before.propsData!, now.propsData!, Object.is)) return prepatch(last, node)

    const vm = (node.componentInstance = last.componentInstance) as unknown as RenderingVm
    vm.$vnode = vm.$options._parentVnode = node
    if (vm._vnode) vm._vnode.parent = node
    // The instance takes this assignment as the sign that it has a new placeholder.
    ;(vm as { $attrs: unknown }).$attrs = now.delivery!.attrs
  }
}
