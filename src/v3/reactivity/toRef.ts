import type * as classic from '../../index'
import { AccessorRef } from '../../reactivity/refs/customRef'
import { KeyRef, toRefsBy, unwrapsRefs, type ToRefs } from '../../reactivity/refs/toRef'
import { isRef, unref } from '../../reactivity/state/isRef'
import { observerOf } from '../../reactivity/state/lookup'
import type { Ref } from '../../reactivity/state/types'
import { isFunction, isObject, type Data } from '../../runtimeContext/language'
import { ref } from './refs'

/** Stands for the key, whatever comes to be there. A ref that the object does not unwrap, this does. */
class PropertyRef extends KeyRef {
  protected _read(): unknown {
    return unref(super._read())
  }

  protected _write(value: unknown): void {
    const held = !unwrapsAtAnyLevel(this._object) && super._read()
    if (isRef(held)) held.value = value
    else super._write(value)
  }
}

function unwrapsAtAnyLevel(object: object): boolean {
  const observer = observerOf(object)
  return unwrapsRefs(object) || (!!observer && !!observer.source && unwrapsAtAnyLevel(observer.source))
}

function refuseToSetGetter(): never {
  throw new TypeError('The ref that toRef() made of a getter was assigned. Use computed() with get and set instead.')
}

/** Makes a ref for one key of an object, which need not exist. Given a getter or a value alone, makes a ref of that. */
export const toRef = function toRef(source: unknown, key?: string, defaultValue?: unknown): Ref {
  if (isRef(source)) return source
  if (isFunction(source)) return new AccessorRef({ get: () => source(), set: refuseToSetGetter }, true)
  return isObject(source) && arguments.length > 1 ? new PropertyRef(source, key!, defaultValue) : ref(source)
} as typeof classic.toRef

/** Makes a ref for each key of a reactive object, so that it can be destructured and stay live. */
export function toRefs<T extends object>(object: T): ToRefs<T> {
  return toRefsBy((holder: Data, key) => new PropertyRef(holder, key), object)
}
