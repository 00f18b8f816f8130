// Sorts what a parent passes by Vue 3's rules: a listener may be a prop, and `$attrs` holds class, style and listeners.

import { stateOf, type ComponentVm } from '../../component/state'
import { shallowRef } from '../../index'
import { untracked } from '../../reactivity/bridge/bridge'
import { endBatch, startBatch } from '../../reactivity/graph/graph'
import { defineAccessor, isObject, type Data } from '../../runtimeContext/language'
import { shallowReactive } from '../reactivity/state'
import { splitProps } from '../vnodes/fallthrough'
import { flatPropsOf, withholdInherited } from '../vnodes/flatProps'
import { isListenerKey } from '../vnodes/listeners'
import type { Vue3Vm } from './vm'

let lastReceived: Data = {}

/** Vue gives a validator no instance, but calls it right after its component has received the props. */
export const propsBeingValidated = (): Data => lastReceived

/** Adds the listeners that are declared as props to the props that Vue is about to read, and returns the attributes. */
function receive(vm: Vue3Vm): Data {
  const placeholder = vm.$vnode
  const { propsData = {} } = placeholder ? placeholder.componentOptions! : vm.$options
  vm._passed = placeholder ? flatPropsOf(placeholder) : { ...propsData }
  if (placeholder) withholdInherited(placeholder)
  if (__DEV__) lastReceived = propsData
  return splitProps(vm._passed, vm.$options, propsData)
}

function hasSameEntries(a: Data, b: Data, isSame: (a: unknown, b: unknown, key: string) => boolean): boolean {
  const keys = Object.keys(a)
  return keys.length === Object.keys(b).length && keys.every((key) => key in b && isSame(a[key], b[key], key))
}

/** A style, and a list of listeners, are made anew at each render of the parent. */
function isSameAttribute(a: unknown, b: unknown, key: string): boolean {
  const isRebuilt = key === 'style' || isListenerKey(key)
  return Object.is(a, b) || (isRebuilt && isObject(a) && isObject(b) && hasSameEntries(a, b, Object.is))
}

function copyEntries(source: Data, target: Data): void {
  for (const key in target) if (!(key in source)) delete target[key]
  Object.assign(target, source)
}

/**
 * Vue has no hook for a parent's new render. But it assigns `$attrs` then: after it has stored the new
 * placeholder in `$vnode`, and before it reads the props from it. So the setter serves as that hook.
 */
export function receiveFromParent(vm: Vue3Vm): void {
  let current = receive(vm)
  const attrs = shallowRef(current)
  // This is `attrs` in `setup`. As a Proxy, it tells the readers of a missing attribute when that arrives.
  const mirror = (stateOf(vm as unknown as ComponentVm).attrsMirror = shallowReactive({ ...current }))
  const update = (): void => {
    const latest = receive(vm)
    if (hasSameEntries(current, latest, isSameAttribute)) return
    const batch = startBatch()
    attrs.value = current = latest
    copyEntries(latest, mirror)
    endBatch(batch)
  }
  defineAccessor(
    vm,
    '$attrs',
    () => attrs.value,
    () => untracked(update),
  )
}
