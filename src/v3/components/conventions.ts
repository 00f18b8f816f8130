// The mixin that makes a Vue 2 instance follow Vue 3's conventions, whoever renders it.

import type { VueClass } from '../../runtimeContext/internals'
import { baseOf, host } from '../../runtimeContext/vue'
import { VUE_3_MODEL } from '../vnodes/listeners'
import { extendEmit } from './emit'
import { applyExposeOption, unwrapInjectedRefs } from './instanceOptions'
import { receiveFromParent } from './receive'
import { extendRender } from './render'
import { showSlotFunctions } from './slots'
import { extendTemplateHelpers } from './template'
import type { Vue3Vm } from './vm'

function checkInstalled(vm: Vue3Vm): void {
  if (baseOf(vm.constructor as VueClass) === host.Vue) return
  const problem = host.Vue
    ? 'a second copy of Vue, on which the plugin is not installed. Make every import of Vue reach one file: ' +
      'alias exactly "vue" to this package, and import no file from vue/dist.'
    : 'a Vue without the plugin. Call Vue.use(VueCompositionAPI) first.'
  throw new Error(`[vue2-composition] A component from defineComponent() runs in ${problem}`)
}

export const conventions = {
  model: VUE_3_MODEL,
  beforeCreate(this: Vue3Vm): void {
    checkInstalled(this)
    showSlotFunctions(this)
    receiveFromParent(this)
    extendEmit(this)
    extendRender(this)
    extendTemplateHelpers(this)
    unwrapInjectedRefs(this)
  },
  created(this: Vue3Vm): void {
    applyExposeOption(this)
  },
}
