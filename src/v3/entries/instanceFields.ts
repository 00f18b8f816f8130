// The fields of Vue 3's instance that any library may read. Both entries share the instance, so it gains them when v3
// loads. Those that need the vnodes or the app come with the functions that an app imports.

import { findProvider } from '../../apis/inject'
import { addInstanceFields, instanceOf } from '../../component/instance'
import { providesOf } from '../../component/provides'
import type { ComponentVm } from '../../component/state'
import type { VueClass } from '../../runtimeContext/internals'
import { defineFallback, type Data } from '../../runtimeContext/language'
import type { RenderingVm } from '../../runtimeContext/renderInternals'

/** Vue 3 chains the provides of all ancestors into one object. Vue 2 keeps each component's apart. */
function inheritedProvides(vm: ComponentVm): object {
  return new Proxy(providesOf(vm) as Data, {
    has: (_, key) => !!findProvider(vm, key),
    get: (_, key) => (findProvider(vm, key)?._provided as Data | undefined)?.[key as string],
  })
}

export function addVue3Fields(Vue: VueClass): void {
  addInstanceFields({ provides: inheritedProvides, isCE: () => false })
  // Some apps keep jQuery there.
  if ('$' in Vue.prototype) return
  defineFallback(Vue.prototype, '$', function (this: Partial<RenderingVm>) {
    return this._self && instanceOf(this._self as ComponentVm)
  })
}
