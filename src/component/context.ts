// The two arguments of `setup`.

import type Vue from 'vue'
import { Mode } from '../reactivity/state/mode'
import { Observer } from '../reactivity/state/observer'
import type { AnyFunction, Data } from '../runtimeContext/language'
import { warnAbout } from '../runtimeContext/warn'
import type { EmitFn, EmitsOptions } from './emits'
import { expose } from './expose'
import { attrsOf } from './mirrors'
import { mayHoldContext } from './parameters'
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
function liveField(name: string, read: (vm: ComponentVm) => unknown): [string, PropertyDescriptor] {
  const descriptor = {
    enumerable: true,
    get(this: { _vm: ComponentVm }) {
      return read(this._vm)
    },
    set(this: { _vm: ComponentVm }) {
      if (__DEV__) warnAbout(this._vm, `"${name}" of the setup context is readonly. Keep your own value in a variable.`)
    },
  }
  return [name, descriptor]
}

const LIVE_FIELDS = [
  liveField('attrs', attrsOf),
  liveField('slots', slotsOf),
  liveField('listeners', (vm) => vm.$listeners),
  liveField('root', (vm) => vm.$root),
  liveField('parent', (vm) => vm.$parent),
  liveField('refs', (vm) => vm.$refs),
  liveField('isServer', (vm) => vm.$isServer),
  liveField('ssrContext', (vm) => vm.$ssrContext),
]

/** It works detached, and keeps one identity. */
export function emitOf(vm: ComponentVm): EmitFn {
  return (stateOf(vm).emit ||= function () {
    // eslint-disable-next-line prefer-spread
    return vm.$emit.apply(vm, arguments as never)
  })
}

function exposeOf(vm: ComponentVm): SetupContext['expose'] {
  return expose.bind(undefined, vm)
}

function defineFields(target: object, fields: [string, PropertyDescriptor][]): object {
  for (const [name, descriptor] of fields) Object.defineProperty(target, name, descriptor)
  return target
}

export function contextOf(vm: ComponentVm): SetupContext {
  const state = stateOf(vm)
  state.context ||= defineFields({ _vm: vm, emit: emitOf(vm), expose: exposeOf(vm) }, LIVE_FIELDS)
  return state.context as SetupContext
}

/** A context that only has to be destructured, and so may inherit all its fields. */
class PassingContext {
  constructor(readonly _vm: ComponentVm) {}
}
defineFields(PassingContext.prototype, LIVE_FIELDS.concat([liveField('emit', emitOf), liveField('expose', exposeOf)]))

export function contextFor(vm: ComponentVm, setup: AnyFunction): object {
  return mayHoldContext(setup) ? contextOf(vm) : new PassingContext(vm)
}

/** The live `$props`, with an observer that makes it count as reactive. */
export function propsOf(vm: ComponentVm): Data {
  return (stateOf(vm).setupProps ||= new Observer(vm._props || {}, Mode.Props).attach().value as Data)
}
