/* eslint-disable @typescript-eslint/no-unsafe-function-type -- programs written for vca pass `Function` */

import type Vue from 'vue'
import { vmOf, type ComponentInternalInstance } from '../component/instance'
import { enableDebugging, type DebuggerEvent } from '../reactivity/debug/hooks'
import { addHook, callAs } from '../runtimeContext/current'
import type { HookName } from '../runtimeContext/internals'
import type { AnyFunction } from '../runtimeContext/language'
import { expectVm, warn } from '../runtimeContext/warn'

/** Registers a hook on the current component, or on `target`. It returns `null` if there is neither. */
export type HookRegistrar<Hook = Function> = (hook: Hook, target?: ComponentInternalInstance | null) => Function | null

function defineHook<Hook = Function>(name: HookName): HookRegistrar<Hook> {
  return (hook, target) => {
    const api = __DEV__ ? `on${name[0].toUpperCase()}${name.slice(1)}`.replace('Destroy', 'Unmount') : ''
    const vm = target ? vmOf(target) : expectVm(api)
    if (!vm) return null
    if (__DEV__ && typeof hook !== 'function') {
      warn(`${api}() was given ${String(hook)}. Pass the function itself, without calling it.`)
      return null
    }
    if (__DEV__ && (name === 'renderTracked' || name === 'renderTriggered')) enableDebugging()
    const wrapped = function (): unknown {
      return callAs(vm, hook as AnyFunction, vm, arguments)
    }
    addHook(vm, name, wrapped)
    return wrapped
  }
}

/** Runs before the component's first render. Not on the server. */
export const onBeforeMount = /*#__PURE__*/ defineHook('beforeMount')
/** Runs when the component's DOM is in place. Not on the server. */
export const onMounted = /*#__PURE__*/ defineHook('mounted')
/** Runs before the component renders again. */
export const onBeforeUpdate = /*#__PURE__*/ defineHook('beforeUpdate')
/** Runs after the component has rendered again. */
export const onUpdated = /*#__PURE__*/ defineHook('updated')
/** Runs before the component is destroyed. It is Vue 2's `beforeDestroy`. */
export const onBeforeUnmount = /*#__PURE__*/ defineHook('beforeDestroy')
/** Runs after the component is destroyed. It is Vue 2's `destroyed`. */
export const onUnmounted = /*#__PURE__*/ defineHook('destroyed')
/** Runs when `<keep-alive>` shows the component. */
export const onActivated = /*#__PURE__*/ defineHook('activated')
/** Runs when `<keep-alive>` hides the component. */
export const onDeactivated = /*#__PURE__*/ defineHook('deactivated')
/** Runs on the server only, which waits for its promise before it renders the component. */
export const onServerPrefetch = /*#__PURE__*/ defineHook('serverPrefetch')
/** Receives the errors of descendants. Returning `false` stops an error from going further. */
export const onErrorCaptured = /*#__PURE__*/ defineHook<
  ((error: any, instance: Vue, info: string) => unknown) | Function
>('errorCaptured')
/** In development, receives each ref or reactive key that the component's render reads. */
export const onRenderTracked = /*#__PURE__*/ defineHook<(event: DebuggerEvent) => void>('renderTracked')
/** In development, receives each write to such a ref or key. */
export const onRenderTriggered = /*#__PURE__*/ defineHook<(event: DebuggerEvent) => void>('renderTriggered')
