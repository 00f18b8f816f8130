import type { Ref } from '../reactivity/state/types'
import type { Vm } from '../runtimeContext/internals'
import type { AnyFunction, Data } from '../runtimeContext/language'

/** What the root of an app does for the components in its tree. */
export interface AppHooks {
  prepare(vm: ComponentVm): void
  readonly appConfig: { globalProperties: Data; idPrefix?: string }
}

/** What we keep for a component. Most of it is made on demand, so that a component pays for what it uses. */
export interface ComponentState {
  readonly vm: ComponentVm
  /** What `setup` returned. */
  bindings?: Data
  /** Those of the bindings that are refs, each at the index of its key. */
  boundRefs?: Ref[]
  setupProps?: Data
  context?: object
  emit?: AnyFunction
  attrsMirror?: Data
  listenersMirror?: Data
  slotFunctions?: Data
  instance?: object
  /** What a template ref shows of this component, if it called `expose`. */
  exposed?: object
  /** What it passed to `expose`, with its refs still refs. */
  exposedSource?: Data
  /** The refs that `useTemplateRef` made, by name. */
  templateRefs?: Record<string, Ref | undefined>
  /** `$refs`, until anybody asks for it. */
  unwatchedRefs?: Data
  /** The names under which Vue has registered something for one of our refs. */
  registeredRefs?: { sync(): void }[]
  /** The components whose named refs this one's patch can affect: itself, and the owners of its slots. */
  refOwners?: ComponentVm[]
  /** `_provided`, if we made it. */
  provides?: object
  /** A component that follows Vue 3's conventions sorts what its parent passes by itself. */
  received?: { readonly attrs: Data; readonly slots: Data }
  isCreateElementWrapped?: boolean
}

export interface ComponentVm extends Vm {
  $root: ComponentVm
  /** Set on the root that `createApp` mounted. */
  _app?: AppHooks
  /** One field for all of ours, since an instance is a hash table that is costly to grow. */
  _composition?: ComponentState
}

/** It starts with the fields that most components fill, since adding one later is costly. */
function createState(vm: ComponentVm): ComponentState {
  return {
    vm,
    bindings: undefined,
    boundRefs: undefined,
    context: undefined,
    emit: undefined,
    setupProps: undefined,
    unwatchedRefs: undefined,
    isCreateElementWrapped: false,
  }
}

export function stateOf(vm: ComponentVm): ComponentState {
  const state = vm._composition
  return state !== undefined ? state : (vm._composition = createState(vm))
}
