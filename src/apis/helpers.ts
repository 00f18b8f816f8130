// Helpers that hand out a part of the current component.

import type { SetupContext } from '../component/context'
import { attrsOf, listenersOf } from '../component/mirrors'
import { slotsOf } from '../component/slots'
import { stateOf, type ComponentVm } from '../component/state'
import { watchNamedRef } from '../component/templateRefs'
import { AccessorRef } from '../reactivity/refs/customRef'
import { ValueRef } from '../reactivity/refs/valueRef'
import type { Ref, ShallowRef } from '../reactivity/state/types'
import type { Data } from '../runtimeContext/language'
import { expectVm, warn } from '../runtimeContext/warn'

/** Returns the `attrs` of the setup context. */
export function useAttrs(): SetupContext['attrs'] {
  const vm = expectVm('useAttrs')
  return vm ? attrsOf(vm) : {}
}

/** Returns the `slots` of the setup context. */
export function useSlots(): SetupContext['slots'] {
  const vm = expectVm('useSlots')
  return vm ? slotsOf(vm) : {}
}

/** Returns the parent's listeners, in an object that keeps its identity and stays current. */
export function useListeners(): Record<string, any> {
  const vm = expectVm('useListeners')
  return vm ? listenersOf(vm) : {}
}

/** Returns the object that was given to the server renderer. In the browser there is none. */
export function useSSRContext<T = Record<string, any>>(): T | undefined {
  const vm = expectVm('useSSRContext')
  if (__DEV__ && vm && vm.$isServer && !vm.$vnode) {
    warn('useSSRContext() ran in the root instance, to which Vue 2 gives no context. Call it in a child component.')
  }
  return vm && vm.$ssrContext
}

/** Returns the class names of a `<style module>`. */
export function useCssModule(name = '$style'): Record<string, string> {
  const vm = expectVm('useCssModule')
  const classes = vm && ((vm as unknown as Data)[name] as Record<string, string> | undefined)
  if (__DEV__ && vm && !classes) {
    warn(`useCssModule() found no CSS module named "${name}". Add <style module> to the component, or pass its name.`)
  }
  return classes || {}
}

/** The older spelling of `useCssModule`. */
export const useCSSModule = useCssModule

/** Returns a readonly ref of the element or component that has this `ref` name in the template. */
export function useTemplateRef<T = unknown>(name: string): Readonly<ShallowRef<T | null>> {
  const vm: ComponentVm | undefined = expectVm('useTemplateRef')
  const refs: Record<string, Ref | undefined> = vm ? (stateOf(vm).templateRefs ||= Object.create(null)) : {}
  const holder = (refs[name] ||= new ValueRef(null, true))
  if (vm) watchNamedRef(vm, name)
  return new AccessorRef<T | null>({ get: () => holder.value }, true)
}
