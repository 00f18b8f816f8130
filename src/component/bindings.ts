// Makes what `setup` returned into properties of the instance.

import { isRef, type Ref } from '../reactivity/baseRef'
import { convert } from '../reactivity/convert'
import { isProxy, isRaw } from '../reactivity/marks'
import { trackValue } from '../reactivity/observer'
import { activeSub } from '../reactivity/outlet'
import { shallowRef } from '../reactivity/ref'
import { toRefs } from '../reactivity/toRef'
import { assign, createFirstVisitTest, defineAccessor, hasOwn } from '../runtimeContext/language'
import { isClassInstance, isFunction, isObject, isRecord, type Data } from '../runtimeContext/language'
import { isServer, isVNode, nextTick } from '../runtimeContext/vue'
import { warnAbout } from '../runtimeContext/warn'
import type { ComponentVm } from './state'

/** A reactive result gives one live binding for each of its keys. */
export function toBindings(result: Data): Data {
  return isProxy(result) ? toRefs(result) : result
}

export function defineBindings(vm: ComponentVm, bindings: Data): void {
  const keys = Object.keys(bindings).filter((key) => isFreeName(vm, key, bindings[key]))
  vm._bindings = bindings
  for (const key of keys) defineBinding(vm, key, bindings[key])
  if (__DEV__ && !isServer) nextTick(() => showInData(vm, keys))
}

function isFreeName(vm: ComponentVm, key: string, value: unknown): boolean {
  if (!(key in vm)) return true
  const { props, computed } = vm.$options
  const isProp = !!props && hasOwn(props, key)
  const app = vm.$root._app
  if (app && !isProp && hasOwn(app.globalProperties, key)) return true
  if (__DEV__ && (isProp || (computed && hasOwn(computed, key)) || (vm as unknown as Data)[key] !== value)) {
    warnOfCollision(vm, key, isProp ? 'a prop' : 'a method, computed, injection or instance property')
  }
  return false
}

export function warnOfCollision(vm: ComponentVm, key: string, rival: string): void {
  warnAbout(
    vm,
    `The setup() binding "${key}" is ignored, because it is already declared as ${rival}. Rename one of them.`,
  )
}

function defineBinding(vm: ComponentVm, key: string, value: unknown): void {
  if (isRef(value)) defineRefBinding(vm, key, value)
  else if (isFunction(value)) (vm as unknown as Data)[key] = assign(value.bind(vm), value)
  else if (!isObject(value) || isProxy(value)) defineBoxedBinding(vm, key, shallowRef(value))
  else definePlainBinding(vm, key, value)
}

function defineRefBinding(vm: ComponentVm, key: string, ref: Ref): void {
  defineAccessor(
    vm,
    key,
    () => ref.value,
    (value) => (ref.value = value),
  )
}

/** The box is shallow, so that state which is Vue's stays so. What is assigned later gets converted. */
function defineBoxedBinding(vm: ComponentVm, key: string, box: Ref): void {
  defineAccessor(
    vm,
    key,
    () => box.value,
    (value) => (box.value = convert(value)),
  )
}

/** No accessor leads to state that a plain object holds, so reading the binding tracks its shape. */
function definePlainBinding(vm: ComponentVm, key: string, value: Data): void {
  const held = findHeldState(value)
  if (!held.length) return void ((vm as unknown as Data)[key] = value)
  defineAccessor(
    vm,
    key,
    () => {
      const sub = activeSub()
      if (sub) for (const state of held) trackValue(state, sub)
      return value
    },
    (next) => (value = next),
  )
}

function findHeldState(root: Data): object[] {
  const found: object[] = []
  const waiting = isRecord(root) && !root._isVue && !isVNode(root) && !isRaw(root) ? [root] : []
  const isFirstVisit = createFirstVisitTest()
  for (let holder; (holder = waiting.pop());) {
    for (const key of Object.keys(holder)) {
      const value: unknown = Object.getOwnPropertyDescriptor(holder, key)!.value
      if (!isObject(value) || isRaw(value)) continue
      if (isProxy(value)) found.push(value)
      else if (isRecord(value) && !isClassInstance(value) && !Object.isFrozen(value) && isFirstVisit(value))
        waiting.push(value)
    }
  }
  return found
}

/** Devtools reads and writes `_data`. Any sooner, Vue would take these for data of its own. */
function showInData(vm: ComponentVm, keys: string[]): void {
  const instance = vm as unknown as Data
  const data = vm._data
  if (!data || !Object.isExtensible(data) || vm._isDestroyed) return
  keys.forEach((key) => {
    if (key in data) return
    defineAccessor(
      data,
      key,
      () => instance[key],
      (value) => (instance[key] = value),
    )
  })
}
