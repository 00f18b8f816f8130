// The two arguments of `setup`.

import type Vue from 'vue'
import { Mode, Observer } from '../reactivity/observer'
import type { AnyFunction, Data } from '../runtimeContext/language'
import { warnAbout } from '../runtimeContext/warn'
import type { EmitFn, EmitsOptions } from './emits'
import { expose } from './expose'
import { attrsOf } from './mirrors'
import { slotsOf, type Slots } from './slots'
import type { ComponentVm } from './state'

/** The second argument of `setup`. */
export interface SetupContext<Emits extends EmitsOptions = {}> {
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

interface Context {
  _vm: ComponentVm
  _emit?: AnyFunction
}

let descriptors: PropertyDescriptorMap | undefined
let prototype: object

function describeContext(): PropertyDescriptorMap {
  const fields: PropertyDescriptorMap = {}
  const add = (name: string, read: (vm: ComponentVm, context: Context) => unknown): void => {
    fields[name] = {
      enumerable: true,
      configurable: true,
      get(this: Context) {
        return read(this._vm, this)
      },
      set(this: Context) {
        if (__DEV__)
          warnAbout(this._vm, `"${name}" of the setup context is readonly. Keep your own value in a variable.`)
      },
    }
  }
  add('attrs', attrsOf)
  add('slots', slotsOf)
  add('emit', (vm, context) => (context._emit ||= (...args) => vm.$emit(...(args as [string]))))
  add('expose', (vm) => expose.bind(undefined, vm))
  for (const name of ['root', 'parent', 'refs', 'listeners', 'isServer', 'ssrContext']) {
    add(name, (vm) => (vm as unknown as Data)['$' + name])
  }
  return fields
}

export function contextOf(vm: ComponentVm): SetupContext {
  if (!vm._setupContext) {
    if (!descriptors) prototype = Object.create(Object.prototype, (descriptors = describeContext()))
    const context: Context = (vm._setupContext = Object.create(prototype))
    context._vm = vm
  }
  return vm._setupContext as SetupContext
}

/** Gives a context its fields as its own, so that it can be spread. That is slow, so most go without. */
export function spreadableContextOf(vm: ComponentVm): SetupContext {
  return Object.defineProperties(contextOf(vm), descriptors!)
}

/** The live `$props`, with an observer that makes it count as reactive. */
export function propsOf(vm: ComponentVm): Data {
  return (vm._setupProps ||= new Observer(vm._props || {}, Mode.Props).value as Data)
}
