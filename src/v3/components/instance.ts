// The fields of Vue 3's instance that concern a component's vnodes.

import { expose } from '../../component/expose'
import { attrsOf } from '../../component/mirrors'
import { addInstanceFields, vmOf, type ComponentInternalInstance } from '../../component/instance'
import { stateOf, type ComponentVm } from '../../component/state'
import type { AnyFunction, Data } from '../../runtimeContext/language'
import type { RenderingVm } from '../../runtimeContext/renderInternals'
import { isMarker } from '../ranges/marker'
import type { RangeVm } from '../ranges/patch'
import { authorOf } from '../vnodes/nodes/author'
import { createBareNode, createFragment } from '../vnodes/nodes/node'
import type { TreeNode } from '../vnodes/nodes/types'
import { withVue3Fields } from '../vnodes/props/vue3Fields'
import { receivedBy } from './receive'
import type { RenderedVm } from './render'
import { isVue3Vm } from './vm'

/** The object that defined a Vue 3 component. Any other has its merged options, as in the main entry. */
function definitionOf(vm: RenderingVm): object {
  if (!isVue3Vm(vm)) return vm.$options
  const options = vm.$options.rootDefinition || vm.$vnode?.componentOptions?.Ctor.extendOptions || vm.$options
  return ((options as Data).takesAllAsProps !== undefined && ((options as Data).source as object)) || options
}

/** A root has no placeholder in Vue 2. That of `createApp` gets a stand-in, as it has one in Vue 3. */
function placeholderOf(vm: RenderingVm): object | undefined {
  if (vm.$vnode) return withVue3Fields(vm.$vnode as TreeNode)
  if (!isVue3Vm(vm)) return undefined
  const fields = { elm: vm.$el, componentInstance: vm as never, type: definitionOf(vm), props: receivedBy(vm).passed }
  return withVue3Fields(createBareNode(fields))
}

function subTreeOf({ _vnode: root, _range }: RangeVm): object | null {
  if (!isMarker(root)) return root && withVue3Fields(root as TreeNode)
  // Libraries look for a component's elements between these two.
  return Object.assign(createFragment(null, root.roots), { el: root.elm, anchor: _range?.lastInPlace || null })
}

const asRendering = (vm: ComponentVm): RenderingVm => vm as unknown as RenderingVm

export function addComponentFields(): void {
  const prototype = addInstanceFields({
    type: (vm) => definitionOf(asRendering(vm)),
    vnode: (vm) => placeholderOf(asRendering(vm)),
    subTree: (vm) => subTreeOf(asRendering(vm)),
    attrs: (vm) => (isVue3Vm(vm) ? attrsOf(vm as never) : vm.$attrs),
    ctx: (vm) => vm,
  })
  Object.defineProperties(prototype, {
    exposed: {
      get(this: ComponentInternalInstance) {
        const { exposed, exposedSource } = stateOf(vmOf(this))
        return exposedSource || exposed || null
      },
      // Libraries assign this to forward the element of a child.
      set(this: ComponentInternalInstance, exposed: Data) {
        stateOf(vmOf(this)).exposed = undefined
        expose(vmOf(this), exposed)
      },
      configurable: true,
    },
    render: {
      get(this: ComponentInternalInstance) {
        const vm = vmOf(this) as unknown as RenderedVm
        return vm._ownRender || vm.$options.render || null
      },
      // A `setup` that returns bindings may give its render function this way.
      set(this: ComponentInternalInstance, render: AnyFunction) {
        vmOf(this).$options.render = render
      },
      configurable: true,
    },
    renderCache: {
      get(this: ComponentInternalInstance) {
        return authorOf(vmOf(this)).cache
      },
      set(this: ComponentInternalInstance, cache: unknown[]) {
        authorOf(vmOf(this)).cache = cache
      },
      configurable: true,
    },
  })
}
