// Vue replaces `$attrs` and `$listeners` at each render of the parent. Their mirrors keep one identity.

import { untracked } from '../reactivity/bridge/bridge'
import { endBatch, startBatch, triggerAll } from '../reactivity/graph/graph'
import { convert } from '../reactivity/inPlace/convert'
import { sourceOfKey } from '../reactivity/inPlace/keys'
import { del, set } from '../reactivity/inPlace/setAndDel'
import { Mode } from '../reactivity/state/mode'
import { assign, forEachKey, hasOwn, type Data } from '../runtimeContext/language'
import { host } from '../runtimeContext/vue'
import { stateOf, type ComponentVm } from './state'

function mirror(vm: ComponentVm, field: '$attrs' | '$listeners'): Data {
  const read = (): Data => vm[field]
  const copy: Data = convert(assign({}, untracked(read)), Mode.Shallow)

  const update = (latest: Data): void => {
    const gainsKeys = Object.keys(latest).some((key) => !hasOwn(copy, key))
    // Nobody can subscribe to a key that is not there yet. So the render, and whoever read any key, runs again.
    if (gainsKeys) vm.$forceUpdate()
    const batch = startBatch()
    forEachKey(latest, (key) => set(copy, key, latest[key]))
    forEachKey(copy, (key) => hasOwn(latest, key) || del(copy, key))
    if (gainsKeys) triggerAll(Object.keys(copy).map((key) => sourceOfKey(copy, key)))
    endBatch(batch)
  }

  // On a server, the parent renders once.
  if (!host.isServer) vm.$watch(read, (latest) => untracked(update, latest), { sync: true } as object)
  return copy
}

export function attrsOf(vm: ComponentVm): Data {
  const state = stateOf(vm)
  return state.received ? state.received.attrs : (state.attrsMirror ||= mirror(vm, '$attrs'))
}

export function listenersOf(vm: ComponentVm): Data {
  return (stateOf(vm).listenersMirror ||= mirror(vm, '$listeners'))
}
