// Wraps an instance's two `createElement` functions, to mend the data that Vue 2 would mishandle.

import { observerOf } from '../reactivity/state/lookup'
import { callAs } from '../runtimeContext/current'
import { assign, forEachKey, isFunction, isObject, type AnyFunction, type Data } from '../runtimeContext/language'
import { host } from '../runtimeContext/vue'
import { claimRef, type ElementData } from './refHandles'
import { stateOf, type ComponentVm } from './state'

export function wrapCreateElement(vm: ComponentVm): void {
  const state = stateOf(vm)
  if (state.isCreateElementWrapped) return
  state.isCreateElementWrapped = true
  const { _c: createCompiled, $createElement: create } = vm
  vm.$createElement = (tag, data, children) => create(tag, isObject(data) ? prepare(vm, data) : data, children)
  // A server registers no template refs.
  if (host.isServer) return
  vm._c = (tag, data, children, normalization) => {
    const hasRef = data && (data as Data).ref
    return createCompiled(tag, hasRef ? claimRef(vm, data as Data) : data, children, normalization)
  }
}

function prepare(vm: ComponentVm, given: ElementData): ElementData {
  const data = given.ref ? claimRef(vm, given) : given
  const { attrs, on, scopedSlots } = data
  if (!scopedSlots && !observerOf(attrs) && !observerOf(on)) return data
  // Vue writes into these three, and compares them by identity. Those of the setup context must be copied.
  const copy = assign({}, data)
  if (attrs) copy.attrs = assign({}, attrs as Data)
  if (on) copy.on = assign({}, on as Data)
  if (scopedSlots) copy.scopedSlots = ownSlots(vm, scopedSlots as Data)
  return copy
}

/** A child calls these, but what `h` makes in them belongs to the owner: its refs, its scoped CSS. */
function ownSlots(vm: ComponentVm, slots: Data): Data {
  const owned: Data = {}
  forEachKey(slots, (name) => {
    const slot = slots[name]
    if (name !== '_normalized') owned[name] = isFunction(slot) ? ownSlot(vm, slot) : slot
  })
  return owned
}

function ownSlot(vm: ComponentVm, slot: AnyFunction): AnyFunction {
  return assign(function () {
    return callAs(vm, slot, undefined, arguments)
  }, slot)
}
