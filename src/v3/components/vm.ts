import type { Data } from '../../runtimeContext/language'
import type { RenderingVm } from '../../runtimeContext/renderInternals'
import type { Declarations } from '../vnodes/fallthrough'

/** An instance of a component from `defineComponent`. */
export interface Vue3Vm extends RenderingVm {
  $options: RenderingVm['$options'] & Declarations
  /** All that the parent passed, as flat props. */
  _passed: Data
}

export const isVue3Vm = (vm: object): vm is Vue3Vm => '_passed' in vm
