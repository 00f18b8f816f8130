import type { Data } from '../../runtimeContext/language'
import type { RenderingVm } from '../../runtimeContext/renderInternals'
import type { Declarations } from '../vnodes/fallthrough'

interface Vue3Options {
  inject?: Record<string, { from: string }>
  expose?: string[]
  template?: unknown
  /** Of an app's root: the component that `createApp` was given. */
  rootDefinition?: object
}

/** An instance of a component from `defineComponent`. */
export interface Vue3Vm extends RenderingVm {
  $options: RenderingVm['$options'] & Declarations & Vue3Options
  /** All that the parent passed, as flat props. */
  _passed: Data
  /** True until Vue's `_render` calls the render function. It builds `$scopedSlots` from the lists in `$slots` then. */
  _isPreparingRender?: boolean
  /** Gives the text of a `{{ }}`. */
  _s(value: unknown): string
}

export const isVue3Vm = (vm: object): vm is Vue3Vm => '_passed' in vm
