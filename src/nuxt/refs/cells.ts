// A cell is a ref that belongs to one request, and whose final value is sent.

import type { Ref } from '../../index'
import type { ServerRequest } from '../host/request'
import { send } from '../payload/send'
import type { Slot } from '../payload/slot'

/** Calls that name one key in one request share a ref, since the browser gets one value for them. */
export function cellOf(request: ServerRequest, slot: Slot, owner: unknown, make: () => Ref): Ref {
  const id = slot.isExplicit ? slot.key : owner
  const known = request.cells.get(id)
  if (known) return known
  const cell = make()
  if (id) request.cells.set(id, cell)
  send(slot, () => cell.value)
  return cell
}
