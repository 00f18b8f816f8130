// The two arguments of `setup`.

import type Vue from 'vue'
import { Mode } from '../reactivity/state/mode'
import { Observer } from '../reactivity/state/observer'
import { forEachKey, type AnyFunction, type Data } from '../runtimeContext/language'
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

/** The fields that stay current, each with the way to read it. */
const LIVE_FIELDS: Record<string, (vm: ComponentVm) => unknown> = {
  attrs: attrsOf,
  slots: slotsOf,
  listeners: (vm) => vm.$listeners,
  root: (vm) => vm.$root,
  parent: (vm) => vm.$parent,
  refs: (vm) => vm.$refs,
  isServer: (vm) => vm.$isServer,
  ssrContext: (vm) => vm.$ssrContext,
}

/** Shared by all contexts, so that they keep one shape. */
const liveFields: PropertyDescriptorMap = {}
forEachKey(LIVE_FIELDS, (name) => {
  liveFields[name] = {
    enumerable: true,
    get(this: Context) {
      return LIVE_FIELDS[name](this._vm)
    },
    set(this: Context) {
      if (__DEV__) warnAbout(this._vm, `"${name}" of the setup context is readonly. Keep your own value in a variable.`)
    },
  }
})

/** It works detached, and keeps one identity. */
export function emitOf(vm: ComponentVm): EmitFn {
  return (stateOf(vm).emit ||= function () {
    // eslint-disable-next-line prefer-spread
    return vm.$emit.apply(vm, arguments as never)
  })
}

function exposeOwn(this: ComponentVm, exposed?: Data): void {
  expose(this, exposed)
}

/** A context that inherits its live fields, until `ownFields` has run. */
class Context {
  readonly emit: EmitFn
  readonly expose: SetupContext['expose']

  constructor(readonly _vm: ComponentVm) {
    this.emit = emitOf(_vm)
    this.expose = exposeOwn.bind(_vm)
  }
}
Object.defineProperties(Context.prototype, liveFields)

/** Turns a context into a plain object that owns its fields, and so can be spread. */
function ownFields(context: Context): Context {
  if (!(context instanceof Context)) return context
  return Object.setPrototypeOf(Object.defineProperties(context, liveFields), Object.prototype)
}

/**
 * Own accessors are the largest cost of a `setup` on a server, and a read cannot tell them from inherited ones. Any
 * other operation could, so each of those has a trap that first makes them own.
 */
function createContextHandler(): ProxyHandler<Context> | undefined {
  // A polyfill, which has no such traps, is an ordinary function. The real one has no `prototype`.
  if (typeof Proxy !== 'function' || Proxy.prototype) return
  const handler: Record<string, AnyFunction> = {}
  Object.getOwnPropertyNames(Reflect).forEach((trap) => {
    if (trap === 'get' || trap === 'has') return
    const operation = Reflect[trap as keyof typeof Reflect] as AnyFunction
    handler[trap] = function (context) {
      ownFields(context)
      return operation.apply(Reflect, arguments as never)
    }
  })
  return handler
}

// A console would show a Proxy's fields as missing, so development does without.
const contextHandler = __DEV__ ? undefined : /*#__PURE__*/ createContextHandler()

export function contextOf(vm: ComponentVm): SetupContext {
  const state = stateOf(vm)
  state.context ||= contextHandler ? new Proxy(new Context(vm), contextHandler) : ownFields(new Context(vm))
  return state.context as SetupContext
}

/** The live `$props`, with an observer that makes it count as reactive. */
export function propsOf(vm: ComponentVm): Data {
  return (stateOf(vm).setupProps ||= new Observer(vm._props || {}, Mode.Props).attach().value as Data)
}
