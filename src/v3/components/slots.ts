// In Vue 3, `$slots` holds a function for each slot. Vue 2 keeps lists of vnodes there.

import type { VNode } from 'vue'
import { slotsOf } from '../../component/slots'
import { stateOf, type ComponentVm } from '../../component/state'
import { defineAccessor } from '../../runtimeContext/language'
import { toNodes } from '../vnodes/nodes'
import { withVue3Fields } from '../vnodes/vue3Fields'
import type { Vue3Vm } from './vm'

function toVue3Content(content: VNode[] | undefined): VNode[] {
  return toNodes(content || []).map(withVue3Fields) as unknown as VNode[]
}

export function showSlotFunctions(vm: Vue3Vm): void {
  const state = stateOf(vm as unknown as ComponentVm)
  state.slotNodes = vm.$slots
  state.finishSlotContent = toVue3Content
  defineAccessor<unknown>(
    vm,
    '$slots',
    () => (vm._isPreparingRender ? state.slotNodes : slotsOf(state.vm)),
    (nodes) => (state.slotNodes = nodes as Vue3Vm['$slots']),
  )
}
