// How the browser puts back what `useFetch` sent of a component.

import { del, isReactive, isRef, ref, set, type Data } from '../../index'
import type { NuxtVm } from '../host/types'
import { isCollection, isObject, isPlainObject, kindOf } from '../kinds'
import { isSameData, toSendable } from '../values/sendable'
import { tryToRead } from './bindings'
import { isScriptSetup } from './scriptSetup'
import type { Change, FetchedState } from './types'

/** For each object that was sent, the browser's own object that stands for it. */
type Restored = Map<unknown, unknown>

function refillArray(target: unknown[], sent: unknown[], restored: Restored): void {
  const old = target.splice(0)
  sent.forEach((item, index) => {
    const value = restored.get(item) || item
    const held = old[index]
    if (isRef(held)) held.value = value
    target.push(isRef(held) ? held : value)
  })
}

function refillObject(target: Data, sent: Data, restored: Restored): void {
  for (const key of Object.keys(target)) {
    // What cannot be sent is missing from the copy, and stays.
    if (!(key in sent) && toSendable(target[key]) !== undefined) del(target, key)
  }
  for (const key of Object.keys(sent)) {
    const held = target[key]
    const isRefilled = isPlainObject(sent[key]) && isReactive(held)
    const value = isRefilled ? refill(held, sent[key], restored) : restored.get(sent[key]) || sent[key]
    if (isRef(held)) held.value = value
    else if (!(key in target) || held !== value) set(target, key, value)
  }
}

/** Refills an object where it is, since composables hold on to it. Returns what its holder should hold. */
function refill(target: any, sent: any, restored: Restored): unknown {
  if (restored.has(sent)) return restored.get(sent)
  const kind = kindOf(target)
  if (kind !== kindOf(sent)) return sent
  restored.set(sent, target)
  if (kind === 'Array') refillArray(target, sent, restored)
  else if (kind === 'Object') refillObject(target, sent, restored)
  else if (kind === 'Date') target.setTime(+sent)
  else if (isCollection(sent)) {
    target.clear()
    sent.forEach((item: unknown, key: unknown) => (kind === 'Set' ? target.add(item) : target.set(key, item)))
  }
  return target
}

/** A setter may commit to a store or emit an event, so it is spared a value that it has already. */
function writeIfDifferent(holder: Data, key: string, value: unknown): void {
  const current = tryToRead(() => holder[key])
  if (!current || !isSameData(current.value, value)) holder[key] = value
}

/** Returns false if the browser has nothing at the path to hold the change. */
function applyChange(root: Data, { path, action, value }: Change, restored: Restored): boolean {
  const key = path[path.length - 1]
  const holder = path.slice(0, -1).reduce<any>((parent, step) => parent?.[step], root)
  if (!isObject(holder)) return false
  const held = holder[key]

  if (action === 'delete') del(holder, key)
  else if (action === 'write' && isRef(held)) writeIfDifferent(held as unknown as Data, 'value', value)
  else if (action === 'write') holder[key] = ref(value)
  // A store's state is plain on the server, and reaches the browser by itself.
  else if (key in holder && isSameData(held, value)) return true
  else {
    const next = action === 'refill' ? refill(held, value, restored) : restored.get(value) || value
    if (next !== held || !(key in holder)) set(holder, key, next)
  }
  return true
}

/** A key of reactive state may stand for a computed. The write to it is dropped, and that deserves no warning. */
function withoutWarnings(vm: NuxtVm, write: () => void): void {
  const { config } = vm.$options._base
  const wasSilent = config.silent
  config.silent = true
  try {
    write()
  } finally {
    config.silent = wasSilent
  }
}

/** Returns the paths of the changes that found no place. */
export function restoreState(vm: NuxtVm, setupState: Data, state: FetchedState): string[] {
  const { data, bindings, changes = [], computeds = {} } = state
  const fields = vm as unknown as Data
  const restored: Restored = new Map()
  const misplaced: string[] = []

  withoutWarnings(vm, () => {
    for (const name of Object.keys(data)) if (name in vm.$data) vm.$data[name] = data[name]
    for (const name of Object.keys(bindings)) {
      const sent = bindings[name]
      if (isReactive(setupState[name])) refill(setupState[name], sent, restored)
      else if (name in setupState) fields[name] = restored.get(sent) || sent
    }
    for (const change of changes) {
      // The variables of `<script setup>` are no fields of the instance.
      const root = isScriptSetup(setupState) && change.path[0] in setupState ? setupState : fields
      if (!applyChange(root, change, restored)) misplaced.push(change.path.join('.'))
    }
    // Last, since most of them only show the state above.
    for (const name of Object.keys(computeds)) if (name in setupState) writeIfDifferent(fields, name, computeds[name])
  })
  return misplaced
}
