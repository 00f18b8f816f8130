import { untracked } from '../reactivity/bridge/bridge'
import { set } from '../reactivity/inPlace/setAndDel'
import { BaseRef } from '../reactivity/refs/baseRef'
import { unwrapsRefs } from '../reactivity/refs/toRef'
import { isRef, unref } from '../reactivity/state/isRef'
import { trackHanded } from '../reactivity/state/shapes'
import type { Data } from '../runtimeContext/language'

/** One key of a reactive object that `setup` returned. `toRefs` would do, but every app would then ship it. */
export class KeyBinding extends BaseRef<unknown> {
  constructor(
    private readonly _object: Data,
    private readonly _key: string,
  ) {
    super()
  }

  get value(): unknown {
    const value = unref(this._object[this._key])
    // A key that was deleted has no accessor.
    if (value === undefined) trackHanded(this._object)
    return value
  }

  set value(value: unknown) {
    const held = !unwrapsRefs(this._object) && untracked(() => this._object[this._key])
    if (isRef(held)) held.value = value
    else set(this._object, this._key, value)
  }
}
