import { defineValue } from '../../runtimeContext/language'
import { markViewOfRef, toRaw } from '../state/marks'
import type { Ref } from '../state/types'
import type { ComputedRef } from './computed'
import { AccessorRef } from './customRef'
import { triggerRef } from './ref'

/** The readonly view of a ref. Without `show`, it is shallow, and gives the value as it is. */
export class ReadonlyRef extends AccessorRef<unknown> {
  constructor(source: Ref, show: ((value: unknown) => unknown) | undefined) {
    super({ get: () => (show ? show(source.value) : source.value) }, true)
    defineValue(this, '__v_isShallow', !show)
    defineValue(this, 'effect', (source as Partial<ComputedRef>).effect)
    markViewOfRef(this, source)
  }

  _trigger(): void {
    const source: Ref = toRaw(this)
    if (source !== this) triggerRef(source)
  }
}
