import type Vue from 'vue'
import type { VNode } from 'vue'
import { scopeOf, type EffectScope } from '../reactivity/effects/effectScope'
import { current } from '../runtimeContext/current'
import { defineFallback, forEachKey, type Data } from '../runtimeContext/language'
import { contextOf, emitOf, type SetupContext } from './context'
import type { EmitFn } from './emits'
import type { Slots } from './slots'
import { stateOf, type ComponentVm } from './state'

/** A Vue 2 instance. */
export type ComponentInstance = Vue

/** What `getCurrentInstance` gives: one stable object for each component. */
export interface ComponentInternalInstance {
  /** The Vue 2 instance. */
  proxy: ComponentInstance
  uid: number
  /** The merged options. */
  type: Data
  parent: ComponentInternalInstance | null
  root: ComponentInternalInstance
  vnode: VNode
  data: Data
  props: Data
  attrs: Data
  refs: Data
  /** The instance's `$slots`. */
  slots: Slots
  emit: EmitFn
  emitted: Record<string, boolean> | null
  /** Queues a render. */
  update: () => void
  scope: EffectScope
  setupContext: SetupContext
  /** What `setup` returned, with its refs still refs. */
  setupState: Data | undefined
  isMounted: boolean
  isUnmounted: boolean
  isDeactivated: boolean
}

/** The getters of an instance's fields, by name. */
type InstanceFields = Record<string, (vm: ComponentVm) => unknown>

const prototype = /*#__PURE__*/ createPrototype()

function createPrototype(): object {
  return defineFields(
    {},
    {
      type: (vm) => vm.$options,
      parent: (vm) => (vm.$parent ? instanceOf(vm.$parent) : null),
      root: (vm) => instanceOf(vm.$root),
      vnode: (vm) => vm.$vnode,
      data: (vm) => vm.$data,
      props: (vm) => vm._props || stateOf(vm).setupProps,
      attrs: (vm) => vm.$attrs,
      refs: (vm) => vm.$refs,
      slots: (vm) => vm.$slots,
      emit: emitOf,
      emitted: (vm) => vm._events,
      update: (vm) => () => vm.$forceUpdate(),
      scope: scopeOf,
      setupContext: contextOf,
      setupState: (vm) => stateOf(vm).bindings,
      isMounted: (vm) => vm._isMounted,
      isUnmounted: (vm) => vm._isDestroyed,
      isDeactivated: (vm) => !!vm._inactive,
      // Keeps an instance that is put in state from being converted.
      _isVue: () => true,
    },
  )
}

function defineFields(target: object, fields: InstanceFields): object {
  forEachKey(fields, (name) => {
    defineFallback(target, name, function (this: { proxy: ComponentVm }) {
      return fields[name](this.proxy)
    })
  })
  return target
}

/** Returns the prototype of all instances. */
export function addInstanceFields(fields: InstanceFields): object {
  return defineFields(prototype, fields)
}

export function instanceOf(vm: ComponentVm): ComponentInternalInstance {
  const state = stateOf(vm)
  if (!state.instance) {
    const instance: ComponentInternalInstance = (state.instance = Object.create(prototype))
    instance.proxy = vm as unknown as Vue
    instance.uid = vm._uid
  }
  return state.instance as ComponentInternalInstance
}

export function vmOf(instance: ComponentInternalInstance): ComponentVm {
  return instance.proxy as unknown as ComponentVm
}

/** Returns the component whose `setup`, `onX` hook or render is running, and otherwise `null`. */
export function getCurrentInstance(): ComponentInternalInstance | null {
  return current.vm ? instanceOf(current.vm) : null
}
