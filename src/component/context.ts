// The two arguments of `setup`.

import type Vue from 'vue'
import { Mode } from '../reactivity/state/mode'
import { Observer } from '../reactivity/state/observer'
import type { Data } from '../runtimeContext/language'
import { isServer } from '../runtimeContext/vue'
import { warnAbout } from '../runtimeContext/warn'
import type { EmitFn, EmitsOptions } from './emits'
import { expose } from './expose'
import { attrsOf } from './mirrors'
import { slotsOf, type Slots } from './slots'
import { stateOf, type ComponentVm } from './state'

/** The second argument of `setup`. Without its parameter, it stands for the context of any component. */
export interface SetupContext<Emits extends EmitsOptions = any> {
  /** The attributes that are no props. It keeps one identity, stays current, and can be watched. */
  attrs: Data
  /** One function for each slot that was passed. It keeps one identity, and stays current. */
  slots: Slots
  emit: EmitFn<Emits>
  /** Limits what a template ref shows of this component. */
  expose: (exposed?: Record<string, any>) => void
  readonly root: Vue
  readonly parent: Vue | null
  readonly refs: Record<string, Vue | Element | Vue[] | Element[]>
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
  readonly listeners: Record<string, Function | undefined>
  readonly isServer: boolean
  /** The object given to the server renderer. Its contents are the app's own. */
  readonly ssrContext: any
}

/** Shared by all contexts, so that they keep one shape. They are own keys, so that a context can be spread. */
function lazyField(read: (vm: ComponentVm) => unknown, name: string): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: { _vm: ComponentVm }) {
      return read(this._vm)
    },
    set(this: { _vm: ComponentVm }) {
      if (__DEV__) warnAbout(this._vm, `"${name}" of the setup context is readonly. Keep your own value in a variable.`)
    },
  }
}

const ATTRS = /*#__PURE__*/ lazyField(attrsOf, 'attrs')
const SLOTS = /*#__PURE__*/ lazyField(slotsOf, 'slots')
const LISTENERS = /*#__PURE__*/ lazyField((vm) => vm.$listeners, 'listeners')

function createContext(vm: ComponentVm): object {
  const context = {
    _vm: vm,
    emit() {
      // eslint-disable-next-line prefer-spread
      return vm.$emit.apply(vm, arguments as never)
    },
    expose: expose.bind(undefined, vm),
    // These never change, and an accessor for each would slow every component down.
    root: vm.$root,
    parent: vm.$parent,
    refs: vm.$refs,
    isServer,
    ssrContext: vm.$ssrContext,
  }
  Object.defineProperty(context, 'attrs', ATTRS)
  Object.defineProperty(context, 'slots', SLOTS)
  Object.defineProperty(context, 'listeners', LISTENERS)
  if (__DEV__) {
    for (const name of ['root', 'parent', 'refs', 'isServer', 'ssrContext']) {
      Object.defineProperty(
        context,
        name,
        lazyField(() => (vm as unknown as Data)[`$${name}`], name),
      )
    }
  }
  return context
}

export function contextOf(vm: ComponentVm): SetupContext {
  return (stateOf(vm).context ||= createContext(vm)) as SetupContext
}

/** The live `$props`, with an observer that makes it count as reactive. */
export function propsOf(vm: ComponentVm): Data {
  return (stateOf(vm).setupProps ||= new Observer(vm._props || {}, Mode.Props).value as Data)
}
