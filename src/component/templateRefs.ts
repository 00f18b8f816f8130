// Template refs by name. Vue registers one by writing `$refs[name]`, in every case that needs it: creation,
// reuse of an element, hydration, slots, functional components, removal. So accessors on `$refs` tell us of
// them, with no tree walk.

import { callGuarded } from '../reactivity/bridge/errors'
import { convert } from '../reactivity/inPlace/convert'
import { isRef } from '../reactivity/state/isRef'
import { isReadonly } from '../reactivity/state/marks'
import { Mode } from '../reactivity/state/mode'
import type { Ref } from '../reactivity/state/types'
import {
  defineAccessor,
  defineHiddenAccessor,
  defineValue,
  forEachKey,
  hasOwn,
  isArray,
  type AnyFunction,
  type Data,
} from '../runtimeContext/language'
import { stateOf, type ComponentVm } from './state'

/** What a template ref holds for an element or a component. */
export function publicFaceOf(element: unknown): unknown {
  if (!element) return null
  const state = (element as ComponentVm)._composition
  return (state && state.exposed) || element
}

export function toRefList(elements: unknown[]): unknown[] {
  return convert(elements.map(publicFaceOf), Mode.Shallow)
}

/** One name in `$refs`, and the refs that receive what Vue registers under it. */
export class NamedRef {
  private registered: unknown = undefined

  constructor(
    private readonly vm: ComponentVm,
    private readonly name: string,
  ) {}

  /** The key stays hidden until Vue registers something, as most bindings name no element. */
  attach(refs: Data): void {
    const get = (): unknown => this.registered
    const set = (value: unknown): void => this.receive(value)
    const setFirst = (value: unknown): void => {
      defineAccessor(refs, this.name, get, set)
      ;(stateOf(this.vm).registeredRefs ||= []).push(this)
      syncAfterEachPatch(this.vm, this.vm)
      set(value)
    }
    if (hasOwn(refs, this.name)) setFirst(refs[this.name])
    else defineHiddenAccessor(refs, this.name, get, setFirst)
  }

  /** Fills again what the program has cleared, as in `onBeforeUpdate`. */
  sync(): void {
    if (this.registered) this.tell((ref) => this.agreesWith(ref.value) || this.fill(ref))
  }

  private agreesWith(held: unknown): boolean {
    const registered = this.registered
    if (!isArray(registered)) return held === publicFaceOf(registered)
    if (!isArray(held) || held.length !== registered.length) return false
    return registered.every((element, i) => held[i] === publicFaceOf(element))
  }

  private fill(ref: Ref): void {
    ref.value = isArray(this.registered) ? toRefList(this.registered) : publicFaceOf(this.registered)
  }

  private receive(value: unknown): void {
    this.registered = value
    this.tell((ref) => this.fill(ref))
    if (!isArray(value)) return
    // Under `v-for`, Vue goes on to change this list in place, by these two methods.
    defineValue(value, 'push', (element: unknown) => this.changeList(value, 'push', [element], [publicFaceOf(element)]))
    defineValue(value, 'splice', (index: number, count: number) => this.changeList(value, 'splice', [index, count]))
  }

  /** Makes the same change to Vue's list and to that of each ref, unless the program has changed that one. */
  private changeList(list: unknown[], name: 'push' | 'splice', args: unknown[], refArgs = args): unknown {
    const oldLength = list.length
    const result: unknown = (Array.prototype[name] as AnyFunction).apply(list, args)
    this.tell((ref) => {
      const held: unknown = ref.value
      if (isArray(held) && held.length === oldLength) held[name](...(refArgs as [number, number]))
      else this.fill(ref)
    })
    return result
  }

  private tell(update: (ref: Ref) => unknown): void {
    const { vm, name } = this
    const { bindings, templateRefs } = stateOf(vm)
    // A binding keeps its element while the component is destroyed, for `onUnmounted` to clean it up.
    const binding = !vm._isDestroyed && bindings && bindings[name]
    const refs = [isWritableRef(binding) && binding, templateRefs && templateRefs[name]]
    refs.forEach((ref) => ref && callGuarded(update, vm, 'template ref', ref))
  }
}

function isWritableRef(value: unknown): value is Ref {
  return isRef(value) && !isReadonly(value)
}

/** Makes the bindings of `owner` agree with its `$refs` after each patch of `vm`. */
export function syncAfterEachPatch(vm: ComponentVm, owner: ComponentVm): void {
  const state = stateOf(vm)
  if (!state.refOwners) {
    const owners: ComponentVm[] = (state.refOwners = [])
    const patch = vm._update
    vm._update = (vnode, hydrating) => {
      patch.call(vm, vnode, hydrating)
      owners.forEach(syncNamedRefs)
    }
  }
  if (state.refOwners.indexOf(owner) < 0) state.refOwners.push(owner)
}

function syncNamedRefs(vm: ComponentVm): void {
  const { registeredRefs } = stateOf(vm)
  if (registeredRefs) registeredRefs.forEach((namedRef) => namedRef.sync())
}

/** Makes what Vue registers under a name reach the refs of that name. */
export function watchNamedRef(vm: ComponentVm, name: string): void {
  const refs = vm.$refs
  const descriptor = Object.getOwnPropertyDescriptor(refs, name)
  if (!descriptor || !descriptor.set) new NamedRef(vm, name).attach(refs)
}

/** Shared by all instances. A functional child reaches it through an object that inherits from the instance. */
const LAZY_REFS: PropertyDescriptor = {
  get(this: ComponentVm): Data {
    const { vm, bindings, unwatchedRefs } = this._composition!
    defineValue(vm, '$refs', unwatchedRefs, true)
    forEachKey(bindings!, (name) => isWritableRef(bindings![name]) && watchNamedRef(vm, name))
    return unwatchedRefs!
  },
  set(this: ComponentVm, refs: Data) {
    this._composition!.unwatchedRefs = refs
  },
}

/** Any binding that is a ref may name an element. Few do, so this waits until somebody asks for `$refs`. */
export function watchBindingsAsRefs(vm: ComponentVm): void {
  stateOf(vm).unwatchedRefs = vm.$refs
  Object.defineProperty(vm, '$refs', LAZY_REFS)
}
