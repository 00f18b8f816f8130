// Template refs that have no name: functions and ref objects.

import type { VNode } from 'vue'
import { callGuarded } from '../reactivity/bridge/errors'
import { isRef } from '../reactivity/state/isRef'
import type { Ref } from '../reactivity/state/types'
import { current } from '../runtimeContext/current'
import { assign, isArray, isFunction, noop, type AnyFunction, type Data } from '../runtimeContext/language'
import { RefSlot } from '../runtimeContext/refSlot'
import type { ComponentVm } from './state'
import { publicFaceOf, syncAfterEachPatch, toRefList } from './templateRefs'

export interface ElementData extends Data {
  ref?: unknown
  refInFor?: boolean
  hook?: Record<string, AnyFunction | undefined>
}

class Handle extends RefSlot {
  /** Under `v-for`, where the element was last seen in the ref's list. */
  private index = -1

  constructor(
    private readonly vm: ComponentVm,
    private readonly target: Ref | AnyFunction,
    private readonly isInList: boolean,
  ) {
    super(vm)
  }

  /** Takes the element over from the last render's handle, so that the ref never sees it leave. */
  takeOver(last: Handle): void {
    const areBothFunctions = isFunction(last.target) && isFunction(this.target)
    if (last.target !== this.target && !areBothFunctions) return
    this.element = last.element
    this.index = last.index
    last.element = undefined
  }

  receive(element: unknown): void {
    const { target, element: previous } = this
    this.element = element
    const update = (): void => {
      if (isFunction(target)) {
        target(publicFaceOf(element), this.vm.$refs)
      } else if (this.isInList) {
        this.updateList(target, element, previous)
      } else if (element || target.value === publicFaceOf(previous)) {
        // Otherwise the element that takes this one's place has arrived already.
        target.value = publicFaceOf(element)
      }
    }
    callGuarded(update, this.vm, 'template ref')
  }

  /** The program may have emptied the list since the last render. */
  private updateList(target: Ref, element: unknown, previous: unknown): void {
    if (!isArray(target.value)) target.value = toRefList([])
    const list: unknown[] = target.value
    const old = publicFaceOf(previous)
    if (!previous) this.index = -1
    else if (list[this.index] !== old) this.index = list.indexOf(old)

    if (this.index < 0) {
      if (element) this.index = list.push(publicFaceOf(element)) - 1
    } else if (!element) {
      list.splice(this.index, 1)
    } else if (element !== previous) {
      list.splice(this.index, 1, publicFaceOf(element))
    }
  }
}

/** Prepares for a function or a ref object in a vnode's data, and returns the data to use. */
export function claimRef(vm: ComponentVm, data: ElementData): ElementData {
  const target = data.ref
  if (!isFunction(target) && !isRef(target)) {
    // In a slot's function, which a child can call again while its owner does not render.
    if (current.rendering && current.rendering !== vm) syncAfterEachPatch(current.rendering, vm)
    return data
  }

  const handle = new Handle(vm, target, !!data.refInFor)
  const ownPrepatch: AnyFunction = (data.hook && data.hook.prepatch) || noop
  const prepatch = (last: VNode, vnode: VNode): void => {
    const lastRef: unknown = last.data && last.data.ref
    if (lastRef instanceof Handle) handle.takeOver(lastRef)
    ownPrepatch(last, vnode)
  }
  return assign(assign({}, data), { ref: handle, refInFor: false, hook: assign(assign({}, data.hook), { prepatch }) })
}
