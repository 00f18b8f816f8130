import type { ComponentState } from '../../component/state'
import type { Data } from '../../runtimeContext/language'
import type { RenderingVm } from '../../runtimeContext/renderInternals'
import type { TreeNode } from '../vnodes/nodes/types'
import type { Declarations } from '../vnodes/props/componentData'

interface Vue3Options {
  inject?: Record<string, { from: string }>
  expose?: string[]
  template?: unknown
  /** Of an app's root: the component that `createApp` was given. */
  rootDefinition?: object
  /** Of a function that declares no props. It takes all as props, and passes on only styling and listeners. */
  takesAllAsProps?: boolean
}

/** An instance of a component that follows Vue 3's conventions. */
export interface Vue3Vm extends RenderingVm {
  $options: RenderingVm['$options'] & Declarations & Vue3Options
  $vnode?: TreeNode
  _vnode: TreeNode | null
  _composition: ComponentState
  /** What Vue 2 keeps in `$slots`. */
  _slotLists: Data
  /** Gives the text of a `{{ }}`. */
  _s(value: unknown): string
}

export const isVue3Vm = (vm: object): vm is Vue3Vm => !!(vm as Partial<Vue3Vm>)._composition?.received
