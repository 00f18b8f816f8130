// `Vue.set` would give our state one of Vue's accessors, which unwraps no ref and leaves collections inert.
// Nothing in its course tells us of the key, so we stand in for it, and for `Vue.delete`.

import type { VueClass } from '../../runtimeContext/internals'
import { isObject, type AnyFunction } from '../../runtimeContext/language'
import { settings } from '../../runtimeContext/settings'
import { findObserver } from '../state/lookup'
import { Mode } from '../state/mode'
import { announceKeyChange } from '../state/shapes'
import { del, setAs } from './setAndDel'

type Change = AnyFunction & { isRouted?: true }

/** Props, a root `$data` and what is marked raw stay Vue's business. */
function isOurs(target: unknown): boolean {
  const found = isObject(target) && findObserver(target)
  return !!found && found.mode !== undefined && !(found.mode & (Mode.Raw | Mode.Props)) && !found.vmCount
}

/** Under `legacy`, refs in what it adds stay refs, as with Vue's own accessor. */
function setForVue(target: object, key: unknown, value: unknown): unknown {
  return setAs(settings.legacy ? Mode.FromVueSet : Mode.Deep, target, key, value)
}

function route(vues: Change, ours: AnyFunction): Change {
  if (vues.isRouted) return vues
  const routed: Change = (target, key, value) => {
    if (isOurs(target)) return ours(target, key, value)
    announceKeyChange(target, key)
    try {
      return vues(target, key, value)
    } finally {
      announceKeyChange(undefined)
    }
  }
  routed.isRouted = true
  return routed
}

export function routeVueSet(Ctor: VueClass): void {
  // A subclass has these only if it is a copy, as `createLocalVue()` makes.
  if (!Ctor.set) return
  Ctor.set = route(Ctor.set, setForVue)
  Ctor.delete = route(Ctor.delete, del)
  Ctor.prototype.$set = route(Ctor.prototype.$set, setForVue)
  Ctor.prototype.$delete = route(Ctor.prototype.$delete, del)
}
