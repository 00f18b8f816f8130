// The browser finds the position of an untagged component among the nodes that its parent rendered first.
// Those are what the server rendered too. A later render may add others, such as the content of `<client-only>`.

import type { VNode } from 'vue'
import type { Data } from '../../index'
import type { NuxtVNode } from '../host/types'

export const isUntagged = (node: NuxtVNode): boolean => !(node.componentOptions || node.asyncMeta)!.tag

/** The nodes inside a node that belong to the same `$parent`. It gives nothing for a child of that parent. */
function contentOf(node: NuxtVNode): VNode[] | undefined {
  const { componentOptions, componentInstance: instance } = node
  // A server renders no teleported content.
  if (node.roots) return node.portal && !node.portal.isDisabled ? [] : node.roots
  if (!componentOptions) return node.asyncMeta ? undefined : node.children || []
  // `<transition>` and `<keep-alive>` are no parents. Nor are a Teleport and a function component, once they exist.
  if ((componentOptions.Ctor as unknown as { options: Data }).options.abstract) return componentOptions.children || []
  if (instance?.$options.abstract) return instance._vnode ? [instance._vnode] : []
}

export class TreeOrder {
  /** The nodes that are yet to be read, the next one last. We read no further than we must, since later ones have no instance yet. */
  private readonly unread: NuxtVNode[]
  private readonly positions = new WeakMap<VNode, number>()
  /** The positions of the components that are still loading, for each function that loads one. */
  private readonly loading = new Map<unknown, number[]>()
  private count = 0

  constructor(tree: NuxtVNode) {
    this.unread = [tree]
  }

  positionOf(node: NuxtVNode): number | undefined {
    while (this.unread.length && !this.positions.has(node)) this.readNext()
    return this.positions.get(node)
  }

  /** A component that has loaded gets a new node. Those that one function loads are created together, in order. */
  takePositionOfLoaded(node: NuxtVNode): number | undefined {
    return this.loading.get(node.asyncFactory)?.shift()
  }

  readAll(): void {
    while (this.unread.length) this.readNext()
  }

  private readNext(): void {
    const node = this.unread.pop()!
    const content = contentOf(node)
    if (content) {
      for (let i = content.length - 1; i >= 0; i--) this.unread.push(content[i] as NuxtVNode)
    } else if (isUntagged(node) && !node.data?.routerView) {
      if (node.asyncMeta)
        this.loading.set(node.asyncFactory, [...(this.loading.get(node.asyncFactory) || []), this.count])
      this.positions.set(node, this.count++)
    }
  }
}
