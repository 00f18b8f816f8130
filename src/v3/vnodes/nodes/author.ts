// For whom vnodes are being made, and to what end.

import { ownerOfNodes } from '../../../apis/h'
import { stateOf, type ComponentState } from '../../../component/state'
import { getCurrent } from '../../../runtimeContext/current'
import type { Vm } from '../../../runtimeContext/internals'
import { defineValue } from '../../../runtimeContext/language'
import type { RenderingVm } from '../../../runtimeContext/renderInternals'
import { runsOnServer } from '../../../runtimeContext/vue'
import { linkToVue } from './node'
import type { Author } from './types'

/**
 * Vue 2 stamps an element with the scope id of its `context`, and with that of the instance that patches it. Only
 * an heir has ours, or it would reach the content of the component's slots too.
 */
function contextFor(vm: Vm): Vm {
  const { __scopeId } = (vm as unknown as RenderingVm).$options
  if (!__scopeId) return vm
  const heir: Vm = Object.create(vm)
  defineValue(heir, '$options', Object.create(vm.$options, { _scopeId: { value: __scopeId } }))
  // Vue finds the instance behind an heir here.
  defineValue(heir, '_original', vm)
  return heir
}

export function authorOf(vm: Vm): Author {
  const state: ComponentState & { author?: Author } = stateOf(vm)
  if (state.author) return state.author
  linkToVue()
  return (state.author = { vm: state.vm, context: contextFor(state.vm), cache: [], hasStableSlots: true })
}

export const currentAuthor = (): Author => authorOf(ownerOfNodes())

/** What holds for the render that is running. */
export const pass = {
  /**
   * True while each call that makes a vnode is one place in a compiled template, whose result will be compared with
   * the last of that place. Only then do the compiler's hints hold: hand-written code may move vnodes about.
   */
  isCompiled: false,
}

export function withCompiled<T>(isCompiled: boolean, render: (...args: never[]) => T, args: unknown[]): T {
  const outer = pass.isCompiled
  pass.isCompiled = isCompiled
  try {
    return render(...(args as never[]))
  } finally {
    pass.isCompiled = outer
  }
}

/** The server renderer renders an instance that was never mounted. It may do so where there is a DOM, too. */
export function isRenderingToString(): boolean {
  const { rendering } = getCurrent()
  return rendering ? !rendering._watcher : runsOnServer()
}

/** A child has an element before its first render only if it hydrates. A root may be about to replace an empty one. */
export function isHydrating(): boolean {
  const vm = getCurrent().rendering as RenderingVm | undefined
  if (!vm || vm._vnode || !vm.$el) return false
  return !!vm.$vnode || vm.$el.nodeType !== Node.ELEMENT_NODE || vm.$el.hasChildNodes()
}
