// Template refs. Vue registers one by writing `$refs[key]`, in every case that needs it: creation, reuse
// of an element, hydration, slots, removal. So accessors on `$refs` tell us of them, with no tree walk.

import type { VNode } from 'vue'
import { callGuarded } from '../reactivity/bridge/errors'
import { convert } from '../reactivity/inPlace/convert'
import { isRef } from '../reactivity/state/isRef'
import { isReadonly } from '../reactivity/state/marks'
import { Mode } from '../reactivity/state/mode'
import type { Ref } from '../reactivity/state/types'
import {
  assign,
  defineAccessor,
  defineHiddenAccessor,
  defineValue,
  hasOwn,
  isArray,
  isFunction,
  noop,
  type AnyFunction,
  type Data,
} from '../runtimeContext/language'
import { stateOf, type ComponentVm } from './state'

export interface ElementData extends Data {
  ref?: unknown
  refInFor?: boolean
  hook?: Record<string, AnyFunction | undefined>
}

/** Prepares for the ref in a vnode's data, and returns the data to use. */
export function claimRef(vm: ComponentVm, data: ElementData): ElementData {
  const target = data.ref
  if (isFunction(target) || isRef(target)) return withHandle(vm, data, target)
  if (typeof target === 'string') watchNamedRef(vm, target)
  return data
}

function shown(element: unknown): unknown {
  if (!element) return null
  const state = (element as ComponentVm)._composition
  return (state && state.exposed) || element
}

/** Adds to or removes from the list that a ref holds under `v-for`. */
function updateList(ref: Ref, element: unknown, isAdded: boolean): void {
  if (!isArray(ref.value)) ref.value = convert([], Mode.Shallow)
  const list: unknown[] = ref.value
  if (isAdded) return void list.push(shown(element))
  const index = list.indexOf(shown(element))
  if (index >= 0) list.splice(index, 1)
}

// Refs by name

function receiversOf(vm: ComponentVm, name: string): Ref[] {
  const { bindings, templateRefs } = stateOf(vm)
  // A binding keeps its element while the component is destroyed, for `onUnmounted` to clean it up.
  const binding = !vm._isDestroyed && bindings && bindings[name]
  return [!isReadonly(binding) && binding, templateRefs && templateRefs[name]].filter(isRef)
}

function watchNamedRef(vm: ComponentVm, name: string): void {
  const refs = vm.$refs
  if (hasOwn(refs, name) || !receiversOf(vm, name).length) return
  let current: unknown
  const tell = (update: (ref: Ref) => unknown): void => {
    receiversOf(vm, name).forEach((ref) => callGuarded(update.bind(undefined, ref), vm, 'template ref'))
  }

  const receive = (value: unknown): void => {
    current = value
    if (!isArray(value)) return tell((ref) => (ref.value = shown(value)))
    tell((ref) => (ref.value = convert(value.map(shown), Mode.Shallow)))
    // Under `v-for`, Vue goes on to change this list in place, by these two methods.
    defineValue(value, 'push', (element: unknown) => {
      tell((ref) => updateList(ref, element, true))
      return Array.prototype.push.call(value, element)
    })
    defineValue(value, 'splice', (index: number, count: number) => {
      tell((ref) => updateList(ref, value[index], false))
      return Array.prototype.splice.call(value, index, count)
    })
  }
  defineAccessor(refs, name, () => current, receive)
}

// Function refs and ref objects

const HANDLE_KEY = '__ref__'
let addressedHandle: Handle | undefined

/** Stands in a vnode for a ref that has no name. All handles share one key of `$refs`. */
class Handle {
  element: unknown = undefined

  constructor(
    private readonly vm: ComponentVm,
    private readonly target: Ref | AnyFunction,
    private readonly isInList: boolean,
  ) {}

  /** Vue calls this as it looks the ref up, which tells the shared accessor whom it speaks for. */
  toString(): string {
    addressedHandle = this
    return HANDLE_KEY
  }

  /** Takes an element over from the last render's handle, so that the ref never sees it leave. */
  succeed(last: Handle): void {
    if (last.target !== this.target && !(isFunction(last.target) && isFunction(this.target))) return
    const element = last.element
    last.element = undefined
    this.element = element
  }

  receive(element: unknown): void {
    const { target, element: previous } = this
    this.element = element
    const update = (): void => {
      if (isFunction(target)) {
        target(shown(element), this.vm.$refs)
      } else if (this.isInList) {
        if (element !== previous) updateList(target, element || previous, !!element)
      } else if (element || target.value === shown(previous)) {
        // Otherwise the element that takes this one's place has arrived already.
        target.value = shown(element)
      }
    }
    callGuarded(update, this.vm, 'template ref')
  }
}

function takeHandle(): Handle | undefined {
  const handle = addressedHandle
  addressedHandle = undefined
  return handle
}

function withHandle(vm: ComponentVm, data: ElementData, target: Ref | AnyFunction): ElementData {
  if (!hasOwn(vm.$refs, HANDLE_KEY)) {
    defineHiddenAccessor(
      vm.$refs,
      HANDLE_KEY,
      () => {
        const handle = takeHandle()
        return handle && handle.element
      },
      (element: unknown) => {
        const handle = takeHandle()
        if (handle) handle.receive(element)
      },
    )
  }

  const handle = new Handle(vm, target, !!data.refInFor)
  const ownPrepatch: AnyFunction = (data.hook && data.hook.prepatch) || noop
  const prepatch = (last: VNode, vnode: VNode): void => {
    const lastRef: unknown = last.data && last.data.ref
    if (lastRef instanceof Handle) handle.succeed(lastRef)
    ownPrepatch(last, vnode)
  }
  return assign(assign({}, data), { ref: handle, refInFor: false, hook: assign(assign({}, data.hook), { prepatch }) })
}
