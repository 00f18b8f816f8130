import { callAs, getCurrent } from '../../runtimeContext/current'
import type { AnyFunction } from '../../runtimeContext/language'
import type { SlotFunction } from '../vnodes/nodes/types'

/** Binds a slot's function to the component whose template it is written in. */
export function withCtx<Fn extends AnyFunction>(render: Fn): Fn {
  const { vm } = getCurrent()
  if (!vm) return render
  const slot: SlotFunction = function () {
    return callAs(vm, render, undefined, arguments)
  }
  slot.takesProps = render.length > 0
  slot.isCompiled = true
  return slot as Fn
}
