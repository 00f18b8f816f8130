// Makes what `setup` returned into properties of the instance.

import { activeSub } from '../reactivity/bridge/activeSub'
import { ValueRef } from '../reactivity/refs/valueRef'
import { isConvertible } from '../reactivity/state/convertible'
import { isRef } from '../reactivity/state/isRef'
import { isProxy, isRaw } from '../reactivity/state/marks'
import { trackValue } from '../reactivity/state/shapes'
import type { Ref } from '../reactivity/state/types'
import {
  assign,
  createFirstVisitTest,
  defineAccessor,
  defineValue,
  forEachKey,
  forwardKey,
  hasOwn,
  isClassInstance,
  isFunction,
  isObject,
  isRecord,
  type Data,
} from '../runtimeContext/language'
import { host, nextTick } from '../runtimeContext/vue'
import { warnAbout } from '../runtimeContext/warn'
import { KeyBinding } from './keyBinding'
import { stateOf, type ComponentState, type ComponentVm } from './state'
import { watchBindingsAsRefs } from './templateRefs'

/** A reactive result gives one live binding for each of its keys. */
export function toBindings(result: Data): Data {
  if (!isProxy(result)) return result
  const bindings: Data = {}
  for (const key in result) defineValue(bindings, key, new KeyBinding(result, key), true)
  return bindings
}

export function defineBindings(vm: ComponentVm, bindings: Data): void {
  const defined: string[] = []
  const state = stateOf(vm)
  state.bindings = bindings
  const keys = Object.keys(bindings)
  state.boundRefs = new Array(keys.length)
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const value = bindings[key]
    if (!isFreeName(vm, key, value)) continue
    defineBinding(state, key, value, index)
    if (__DEV__) defined.push(key)
  }
  // A server registers no template refs.
  if (!host.isServer) watchBindingsAsRefs(vm)
  if (__DEV__ && !host.isServer) nextTick(() => showInData(vm, defined))
}

function isFreeName(vm: ComponentVm, key: string, value: unknown): boolean {
  if (!(key in vm)) return true
  const { props } = vm.$options
  const isProp = !!props && hasOwn(props, key)
  if (isProp && stateOf(vm).received) {
    // In a component of Vue 3 the binding hides the prop, which must not be assigned.
    defineValue(vm, key, undefined, true)
    return true
  }
  const app = vm.$root._app
  if (app && !isProp && hasOwn(app.appConfig.globalProperties, key)) return true
  if (__DEV__ && isProp) warnOfCollision(vm, key, 'a prop')
  else if (__DEV__ && !isHarmlessCollision(vm, key, value)) {
    warnOfCollision(vm, key, 'a method, computed, injection or instance property')
  }
  return false
}

/** Pinia's `storeToRefs` returns a private `_p`, which Vue has too. A function or a `$` member that is there is no loss. */
function isHarmlessCollision(vm: ComponentVm, key: string, value: unknown): boolean {
  return key === '_p' || ((key[0] === '$' || isFunction(value)) && (vm as unknown as Data)[key] === value)
}

export function warnOfCollision(vm: ComponentVm, key: string, rival: string): void {
  warnAbout(
    vm,
    `The setup() binding "${key}" is ignored, because it is already declared as ${rival}. Rename one of them.`,
  )
}

function defineBinding(state: ComponentState, key: string, value: unknown, index: number): void {
  const { vm } = state
  if (isRef(value)) defineRefBinding(state, key, value, index)
  else if (isFunction(value)) (vm as unknown as Data)[key] = assign(value.bind(vm), value)
  // Unlike `ref()`, this converts only what is assigned later, so that state which is Vue's stays so.
  else if (!isObject(value) || isProxy(value)) defineRefBinding(state, key, new ValueRef(value, false), index)
  else definePlainBinding(vm, key, value)
}

/** The accessors of each instance's first binding, its second, and so on, if that is a ref. */
const refAccessors: PropertyDescriptor[] = []

/**
 * They find the ref through `this`. V8 puts accessors straight into its old generation, where a
 * closure over the ref would keep a whole page of components alive until the next full collection.
 */
function defineRefBinding(state: ComponentState, key: string, ref: Ref, index: number): void {
  state.boundRefs![index] = ref
  refAccessors[index] ||= {
    get(this: ComponentVm) {
      return this._composition!.boundRefs![index].value
    },
    set(this: ComponentVm, value: unknown) {
      this._composition!.boundRefs![index].value = value
    },
    enumerable: true,
    configurable: true,
  }
  Object.defineProperty(state.vm, key, refAccessors[index])
}

/** No accessor leads to state that a plain object holds, so reading the binding tracks its shape. */
function definePlainBinding(vm: ComponentVm, key: string, value: Data): void {
  const held = findHeldState(value)
  if (!held.length) {
    ;(vm as unknown as Data)[key] = value
    return
  }
  defineAccessor(
    vm,
    key,
    () => {
      const sub = activeSub()
      if (sub) held.forEach((state) => trackValue(state, sub))
      return value
    },
    (next) => (value = next),
  )
}

function findHeldState(root: Data): object[] {
  const found: object[] = []
  const waiting = isRecord(root) && !isRaw(root) && isConvertible(root) ? [root] : []
  const isFirstVisit = createFirstVisitTest()
  for (let holder; (holder = waiting.pop());) {
    forEachKey(holder, (key) => {
      const value: unknown = Object.getOwnPropertyDescriptor(holder, key)!.value
      if (!isObject(value) || isRaw(value)) return
      if (isProxy(value)) found.push(value)
      else if (!isClassInstance(value) && isConvertible(value) && isFirstVisit(value)) waiting.push(value)
    })
  }
  return found
}

/** Devtools reads and writes `_data`. Any sooner, Vue would take these for data of its own. */
function showInData(vm: ComponentVm, keys: string[]): void {
  const data = vm._data
  if (!data || !Object.isExtensible(data) || vm._isDestroyed) return
  keys.forEach((key) => {
    if (!(key in data)) forwardKey(data, key, vm)
  })
}
