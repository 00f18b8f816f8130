// The mixin that makes a Vue 2 instance follow Vue 3's conventions, whoever renders it.

import { enableDebugging } from '../../reactivity/debug/hooks'
import type { VueClass } from '../../runtimeContext/internals'
import { baseOf, host } from '../../runtimeContext/vue'
import { settleNewRanges } from '../ranges/patch'
import { VUE_3_MODEL } from '../vnodes/props/listeners'
import { hideScriptSetup } from './compiledOptions'
import { extendEmit } from './emit'
import { applyExposeOption, showExposedOnInstance, unwrapInjectedRefs } from './instanceOptions'
import { extendMethods } from './methods'
import { toVue2Props } from './props'
import { receiveFromParent } from './receive'
import { wrapRoots } from './template'
import { isVue3Vm, type Vue3Vm } from './vm'

function checkInstalled(vm: Vue3Vm): void {
  if (baseOf(vm.constructor as VueClass) === host.Vue) return
  const problem = host.Vue
    ? 'a second copy of Vue, on which the plugin is not installed. Make every import of Vue reach one file: ' +
      'alias exactly "vue" to this package, and import no file from vue/dist.'
    : 'a Vue without the plugin. Call Vue.use(VueCompositionAPI) first.'
  throw new Error(`[vue2-composition] A component from defineComponent() runs in ${problem}`)
}

export function followConventions(vm: Vue3Vm): void {
  receiveFromParent(vm)
  extendMethods(vm)
  extendEmit(vm)
}

export const conventions = {
  model: VUE_3_MODEL,
  beforeCreate(this: Vue3Vm): void {
    // An earlier hook has called this one, or another copy of this plugin has defined one of the mixins.
    if (isVue3Vm(this as object)) return
    checkInstalled(this)
    const options = this.$options
    if (options.props) options.props = toVue2Props(options.props)
    if (typeof options.template === 'string') options.template = wrapRoots(options.template)
    if (__DEV__ && (options.renderTracked || options.renderTriggered)) listRenderHooks(this)
    followConventions(this)
    hideScriptSetup(this)
    unwrapInjectedRefs(this)
  },
  created(this: Vue3Vm): void {
    // The check above has failed.
    if (!isVue3Vm(this as object)) return
    applyExposeOption(this)
    showExposedOnInstance(this)
  },
  mounted: settleNewRanges,
}

/** Vue 2 does not know these two, so it has not made lists of them. */
function listRenderHooks({ $options }: Vue3Vm): void {
  for (const name of ['renderTracked', 'renderTriggered'] as const) $options[name] &&= [$options[name]].flat()
  enableDebugging()
}
