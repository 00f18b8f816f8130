// The fields of Vue 3's instance that libraries read. Both entries share the instance, so it gains them when v3 loads.

import { findProvider } from '../apis/inject'
import { addInstanceFields, getCurrentInstance as getSharedInstance, instanceOf } from '../component/instance'
import { providesOf } from '../component/provides'
import { stateOf, type ComponentVm } from '../component/state'
import type { VueClass } from '../runtimeContext/internals'
import { defineFallback, type Data } from '../runtimeContext/language'
import type { RenderingVm } from '../runtimeContext/renderInternals'
import { appContextOf } from './app/createApp'
import { isVue3Vm } from './components/vm'
import type { ComponentInternalInstance } from './types/instance'
import { createNode } from './vnodes/nodes'
import { withVue3Fields } from './vnodes/vue3Fields'

/** Vue 3 chains the provides of all ancestors into one object. Vue 2 keeps each component's apart. */
function inheritedProvides(vm: ComponentVm): object {
  return new Proxy(providesOf(vm) as Data, {
    has: (_, key) => !!findProvider(vm, key),
    get: (_, key) => (findProvider(vm, key)?._provided as Data | undefined)?.[key as string],
  })
}

/** The object that defined a Vue 3 component. Any other has its merged options, as in the main entry. */
function definitionOf(vm: RenderingVm): object {
  if (!isVue3Vm(vm)) return vm.$options
  return vm.$options.rootDefinition || vm.$vnode?.componentOptions?.Ctor.extendOptions || vm.$options
}

/** A root has no placeholder in Vue 2. That of `createApp` gets a stand-in, as it has one in Vue 3. */
function placeholderOf(vm: RenderingVm): object | undefined {
  if (vm.$vnode) return withVue3Fields(vm.$vnode)
  if (!isVue3Vm(vm)) return undefined
  const standIn = createNode({ elm: vm.$el, componentInstance: vm as never })
  return withVue3Fields(Object.assign(standIn, { type: definitionOf(vm), props: vm._passed }))
}

export function addVue3Fields(Vue: VueClass): void {
  addInstanceFields({
    type: (vm) => definitionOf(vm as unknown as RenderingVm),
    appContext: appContextOf,
    provides: inheritedProvides,
    vnode: (vm) => placeholderOf(vm as unknown as RenderingVm),
    subTree: (vm) => {
      const root = (vm as unknown as RenderingVm)._vnode
      return root && withVue3Fields(root)
    },
    exposed: (vm) => stateOf(vm).exposed || null,
    isCE: () => false,
  })
  // Some apps keep jQuery there.
  if ('$' in Vue.prototype) return
  defineFallback(Vue.prototype, '$', function (this: Partial<RenderingVm>) {
    return this._self && instanceOf(this._self as ComponentVm)
  })
}

/** Returns the component whose `setup`, hook or render is running, and otherwise `null`. */
export const getCurrentInstance = getSharedInstance as () => ComponentInternalInstance | null
