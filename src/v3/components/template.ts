// What the template of a Vue 3 component may say, and Vue 2's helpers would not understand.

import type { NodeData, RenderNode } from '../../runtimeContext/renderInternals'
import { isVNode } from '../../runtimeContext/vue'
import { cloneWithData } from '../vnodes/cloneVNode'
import { toVue2Component } from '../vnodes/functional'
import { toDisplayString } from '../vnodes/toDisplayString'
import type { Vue3Vm } from './vm'

export function extendTemplateHelpers(vm: Vue3Vm): void {
  const createInVue2 = vm._c
  // `<component :is>` takes a vnode or a function too.
  vm._c = (tag, data, children, normalization) =>
    isVNode(tag)
      ? (cloneWithData(tag as unknown as RenderNode, (data as NodeData | undefined) || {}) as never)
      : createInVue2(toVue2Component(tag), data, children, normalization)
  vm._s = toDisplayString
}
