import type { VueClass } from '../runtimeContext/internals'
import { defineFallback } from '../runtimeContext/language'
import type { ComponentVm } from './state'

/** uni-app's renderer for mini programs takes the names of the bindings from where vca keeps them. */
export function showBindingsToMiniPrograms(base: VueClass): void {
  defineFallback(base.prototype, '__composition_api_state__', function (this: ComponentVm) {
    const state = this._composition
    return state && state.bindings && { rawBindings: state.bindings }
  })
}
