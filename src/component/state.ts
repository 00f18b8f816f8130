// What we keep on a component. All of it is made on demand, so that a component pays for what it uses.

import type { Ref } from '../reactivity/baseRef'
import type { Vm } from '../runtimeContext/internals'
import type { Data } from '../runtimeContext/language'

/** What the root of an app does for the components in its tree. */
export interface AppHooks {
  prepare(vm: ComponentVm): void
  readonly globalProperties: Data
  readonly idPrefix: string | undefined
}

export interface ComponentVm extends Vm {
  $root: ComponentVm
  /** Set on the root that `createApp` mounted. */
  _app?: AppHooks
  /** What `setup` returned. */
  _bindings?: Data
  _setupProps?: Data
  _setupContext?: object
  _setupAttrs?: Data
  _setupListeners?: Data
  _setupSlots?: Data
  _instance?: object
  /** What a template ref shows of this component, if it called `expose`. */
  _exposed?: object
  /** The refs that `useTemplateRef` made, by name. */
  _templateRefs?: Record<string, Ref | undefined>
  _isCreateElementWrapped?: boolean
}
