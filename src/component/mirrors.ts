// Vue replaces `$attrs` and `$listeners` at each render of the parent. Their mirrors keep one identity.

import { untracked } from '../reactivity/bridge'
import { convert } from '../reactivity/convert'
import { endBatch, startBatch } from '../reactivity/graph'
import { Mode } from '../reactivity/mode'
import { del, set } from '../reactivity/setAndDel'
import { assign, hasOwn, type Data } from '../runtimeContext/language'
import { stateOf, type ComponentVm } from './state'

function mirror(vm: ComponentVm, field: '$attrs' | '$listeners'): Data {
  const read = (): Data => vm[field]
  const copy: Data = convert(assign({}, untracked(read)), Mode.Shallow)

  const update = (latest: Data): void => {
    const removed = Object.keys(copy).filter((key) => !hasOwn(latest, key))
    const keys = Object.keys(latest)
    // A render cannot subscribe to a key that is not there yet.
    if (keys.some((key) => !hasOwn(copy, key))) vm.$forceUpdate()
    const batch = startBatch()
    removed.forEach((key) => del(copy, key))
    keys.forEach((key) => set(copy, key, latest[key]))
    endBatch(batch)
  }

  vm.$watch(read, (latest) => untracked(update, latest), { sync: true } as object)
  return copy
}

export function attrsOf(vm: ComponentVm): Data {
  return (stateOf(vm).attrsMirror ||= mirror(vm, '$attrs'))
}

export function listenersOf(vm: ComponentVm): Data {
  return (stateOf(vm).listenersMirror ||= mirror(vm, '$listeners'))
}
