// Vue registers a template ref by reading and writing `vm.$refs[vnode.data.ref]`, and so turns the ref into
// a string just before each access. A `RefSlot` uses that moment to say which ref the access is for, which
// lets all the refs that have no name share one accessor.

import type { Vm } from './internals'
import { defineHiddenAccessor, hasOwn } from './language'

const KEY = '__ref__'
let addressed: RefSlot | undefined

/** Stands in a vnode's data for the name of a template ref. */
export abstract class RefSlot {
  /** What Vue has registered. */
  element: unknown = undefined

  constructor(vm: Vm) {
    if (!hasOwn(vm.$refs, KEY)) defineHiddenAccessor(vm.$refs, KEY, readAddressed, writeAddressed)
  }

  /** Gets the element or component, and `undefined` when it goes. */
  abstract receive(element: unknown): void

  toString(): string {
    addressed = this
    return KEY
  }
}

function takeAddressed(): RefSlot | undefined {
  const slot = addressed
  addressed = undefined
  return slot
}

function readAddressed(): unknown {
  const slot = takeAddressed()
  return slot && slot.element
}

function writeAddressed(element: unknown): void {
  const slot = takeAddressed()
  if (slot) slot.receive(element)
}
