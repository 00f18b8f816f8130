// What `useFetch` sends of a `<script setup>`. A `setup` function chooses what it returns, but here every variable is
// in view, the server's private ones too. So only the refs and reactive objects that change are sent.

import { isReactive, isReadonly, isRef, type Data } from '../../index'
import type { NuxtVm } from '../host/types'
import { isClassInstance, isPlainObject } from '../kinds'
import { isComputed } from '../values/clone'
import { fingerprintOf } from '../values/sendable'
import { holdsService } from '../values/services'
import { isAppService, isProp, travelsApart, tryToRead } from './bindings'
import { dataKeysOf } from './plainData'
import type { Change } from './types'

export const isScriptSetup = (setupState: Data): boolean => !!setupState.__isScriptSetup

/** The compiler gives an import as a getter with no setter. Requests share what is imported, so we leave it out. */
export function variablesOf(setupState: Data): Data {
  const variables: Data = {}
  for (const name of Object.keys(setupState)) {
    const { get, set } = Object.getOwnPropertyDescriptor(setupState, name)!
    if (!get || set) variables[name] = setupState[name]
  }
  return variables
}

function mayHoldState(value: unknown): value is Data {
  return Array.isArray(value) || isPlainObject(value) || (isClassInstance(value) && !holdsService(value))
}

/** Lists each writable ref and reactive object with its present value, also inside other objects. */
function findState(vm: NuxtVm, variables: Data): Change[] {
  const state: Change[] = []
  const computeds: Change[] = []
  const visited = new Set<unknown>()
  const isSkipped = (value: unknown): boolean => isAppService(vm, value) || isProp(vm, value)

  function visit(value: unknown, path: string[]): void {
    if (visited.has(value) || isReadonly(value) || isSkipped(value) || travelsApart(vm, value)) return
    visited.add(value)
    if (isRef(value)) {
      const current = tryToRead(() => value.value)
      const list = isComputed(value) ? computeds : state
      if (current && !isSkipped(current.value)) list.push({ path, action: 'write', value: current.value })
    } else if (isReactive(value)) {
      state.push({ path, action: 'refill', value })
    } else if (mayHoldState(value)) {
      for (const key of dataKeysOf(value)) visit(value[key], path.concat(key))
    }
  }

  visit(variables, [])
  // Most computeds only show the other state, and need no write once that is restored.
  return state.concat(computeds)
}

/** Call it just before the fetch. It returns a function that lists what has changed since. */
export function followVariables(vm: NuxtVm, setupState: Data): () => Change[] {
  const idOf = ({ path }: Change): string => JSON.stringify(path)
  const read = (): Change[] => findState(vm, variablesOf(setupState))
  const before = new Map<string, string>()
  for (const change of read()) before.set(idOf(change), fingerprintOf(change.value))
  return () => read().filter((change) => before.get(idOf(change)) !== fingerprintOf(change.value))
}
