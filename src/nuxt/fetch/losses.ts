// In development, finds what a fetch changed on the server and the browser could not put back.

import { isReactive, isReadonly, isRef, onMounted, unref, warn, type Data } from '../../index'
import type { NuxtVm } from '../host/types'
import { hash } from '../keys/hash'
import { isClassInstance, isPlainObject } from '../kinds'
import { publicFormOf } from '../values/publicForm'
import { fingerprintOf } from '../values/sendable'
import { holdsService } from '../values/services'
import { isAppService, isProp, tryToRead } from './bindings'
import { isScriptSetup, variablesOf } from './scriptSetup'
import type { FetchedState } from './types'

/** A hash of each value that we cannot write, by its path. It tells the browser nothing of the value. */
type Checks = Record<string, string>

/** The fields of a service that a page might show. */
function shownFieldsOf(service: Data): Data {
  const fields: Data = {}
  for (const key of Object.keys(service)) {
    const value = unref(service[key])
    if (!isClassInstance(value)) fields[key] = value
  }
  return fields
}

function readChecks(vm: NuxtVm, setupState: Data): Checks {
  const checks: Checks = {}
  const visited = new Set<unknown>()

  function check(path: string[], read: () => unknown): void {
    checks[path.join('.')] = hash(String(tryToRead(() => fingerprintOf(read()))?.value))
  }

  function visit(holder: Data, key: string, path: string[]): void {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key)!
    const value: unknown = descriptor.value
    if (isAppService(vm, value) || isProp(vm, value)) return
    const cannotBeWritten = isReadonly(value) || !('value' in descriptor)
    if (cannotBeWritten) return check(path, () => holder[key])
    if (isRef(value) || isReactive(value)) return
    if (isClassInstance(value)) {
      if (publicFormOf(value) !== value) check(path, () => value)
      else if (holdsService(value)) check(path, () => shownFieldsOf(value))
    } else if (isPlainObject(value) && !visited.has(value)) {
      visited.add(value)
      for (const inner of Object.keys(value)) visit(value, inner, path.concat(inner))
    }
  }

  const bindings = isScriptSetup(setupState) ? variablesOf(setupState) : setupState
  for (const name of Object.keys(bindings)) visit(bindings, name, [name])
  return checks
}

/** Follows one component on the server. Make it just before the fetch. */
export class LossChecker {
  private readonly before: Checks
  private afterFetch: Checks = {}

  constructor(
    private readonly vm: NuxtVm,
    private readonly setupState: Data,
  ) {
    this.before = readChecks(vm, setupState)
  }

  onFetched(): void {
    this.afterFetch = readChecks(this.vm, this.setupState)
  }

  /**
   * Call it when the page has rendered. Other prefetches may have changed a value again, and the browser
   * restores some of those before this component and some after, so either hash is right.
   */
  collect(): FetchedState['checks'] {
    const { before, afterFetch } = this
    const changed = Object.keys(afterFetch).filter((path) => path in before && before[path] !== afterFetch[path])
    if (!changed.length) return
    const final = readChecks(this.vm, this.setupState)
    const checks: FetchedState['checks'] = {}
    for (const path of changed) checks[path] = [afterFetch[path], final[path]]
    return checks
  }
}

function warnOfLoss(what: string, why: string): void {
  warn(`useFetch() could not restore ${what}, which the fetch changed on the server. ${why}`)
}

/** A render function keeps its refs to itself, so all that we can see of them is the text that they give. */
function compareTextAfterMount(vm: NuxtVm): void {
  const serverText = vm.$vnode.elm!.textContent
  onMounted(() => {
    if (vm.$el.textContent === serverText) return
    warnOfLoss(
      'what this component shows',
      'Its setup() returns no state, so none is sent. Keep that state in ssrRef().',
    )
  })
}

/** Call it in the browser, once the state has been restored. */
export function warnOfLosses(vm: NuxtVm, setupState: Data, { checks = {} }: FetchedState, misplaced: string[]): void {
  const own = Object.keys(checks).length ? readChecks(vm, setupState) : {}
  for (const path of Object.keys(checks).filter((path) => checks[path].indexOf(own[path]) < 0)) {
    warnOfLoss(
      `"${path}"`,
      'It is readonly or a service, and setup() does not return the ref behind it. Return that ref too, or make it an ssrRef().',
    )
  }
  for (const path of misplaced) warnOfLoss(`"${path}"`, 'In the browser, setup() returned no object to hold it.')

  const returnsNoState = Object.keys(setupState).every((name) => typeof setupState[name] === 'function')
  if (returnsNoState && vm.$vnode?.elm) compareTextAfterMount(vm)
}
