// What a Vue 3 app keeps to its tree, beyond what the main entry's does: its mixins, and what is registered late.

import { AppScope } from '../../apis/appScope'
import type { ComponentVm } from '../../component/state'
import { callGuarded } from '../../reactivity/bridge/errors'
import type { VueClass } from '../../runtimeContext/internals'
import type { AnyFunction, Data } from '../../runtimeContext/language'
import type { VueStatics } from '../../runtimeContext/renderInternals'
import { toVue2Options } from '../components/toVue2Options'
import type { AppConfig } from '../types/app'

export class Vue3AppScope extends AppScope {
  readonly mixins: Data[] = []
  /** The mixins, merged. */
  private mixedIn: Data = {}

  addMixin(mixin: Data): void {
    this.mixins.push(mixin)
    this.mixedIn = (this.Vue as unknown as VueStatics).util.mergeOptions(this.mixedIn, toVue2Options(mixin))
  }

  /** Shows the components that exist what was registered after they were made. */
  refresh(vm: ComponentVm): void {
    super.prepare(vm)
    vm.$children.forEach((child) => this.refresh(child as unknown as ComponentVm))
  }

  override prepare(vm: ComponentVm): void {
    super.prepare(vm)
    const { delimiters } = (this.appConfig as AppConfig).compilerOptions
    if (delimiters) (vm.$options as unknown as Data).delimiters ||= delimiters
    if (this.mixins.length) mixInto(vm, this.mixedIn, this.Vue)
  }
}

/** Merges options under those of an instance whose `beforeCreate` hooks Vue has begun to call. */
function mixInto(vm: ComponentVm, mixin: Data, Vue: VueClass): void {
  const options = vm.$options as unknown as Data
  const strategies: Record<string, AnyFunction | undefined> = Vue.config.optionMergeStrategies
  for (const name in mixin) {
    const merge = strategies[name]
    if (options[name] === undefined) options[name] = mixin[name]
    else if (merge) options[name] = merge(mixin[name], options[name], vm, name)
  }
  for (const hook of (mixin.beforeCreate || []) as AnyFunction[]) {
    callGuarded(() => hook.call(vm), vm, 'beforeCreate hook')
  }
}
