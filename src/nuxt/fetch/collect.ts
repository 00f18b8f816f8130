// What `useFetch` sends of a component.

import type { Data } from '../../index'
import type { NuxtVm } from '../host/types'
import { reportOmission } from '../payload/send'
import { OMITTED } from '../values/copyContainer'
import { isClassInstance } from '../kinds'
import { publicFormOf } from '../values/publicForm'
import { createSender, fingerprintOf, toSendable } from '../values/sendable'
import { fieldOf, isAppService, isProp, sortBindings, tryToRead, type SortedBindings } from './bindings'
import { PlainData } from './plainData'
import { followVariables, isScriptSetup } from './scriptSetup'
import type { Change, FetchedState } from './types'

/** Follows one component on the server, from just before its fetch until the page has rendered. */
export class StateCollector {
  private readonly dataKeys: string[]
  private readonly sorted: SortedBindings
  private readonly plainData: PlainData
  private readonly changedVariables: () => Change[]
  /** What each key of `data()` and each binding held before the fetch. Computeds are left unread. */
  private readonly before: Data = {}
  /** The fingerprint of each class instance among those. */
  private readonly instances = new Map<unknown, string>()
  /** Values that could not be sent even before the fetch. The browser makes those itself, so we do not report them. */
  private readonly oldOmissions = new Set<unknown>()

  constructor(
    private readonly vm: NuxtVm,
    setupState: Data,
    private readonly key: string,
  ) {
    this.dataKeys = Object.keys(vm.$data)
    this.changedVariables = isScriptSetup(setupState) ? followVariables(vm, setupState) : () => []
    this.sorted = sortBindings(vm, isScriptSetup(setupState) ? {} : setupState)
    this.plainData = new PlainData((value) => this.isSkipped(value))
    for (const name of this.dataKeys) this.recordState(name, vm.$data[name])
    for (const name of this.sorted.state) this.recordState(name, fieldOf(vm, name))
    for (const name of this.sorted.plain) {
      this.before[name] = typeof setupState[name] === 'function' ? fieldOf(vm, name) : setupState[name]
      this.plainData.record(setupState[name])
    }
  }

  collect(): FetchedState {
    const { vm, sorted } = this
    const sender = createSender((path, what, value) => this.onOmit(path, what, value))
    const state: FetchedState = { data: {}, bindings: {} }
    const computeds: Data = {}
    let changes = this.changedVariables()

    const put = (target: Data, name: string, value: unknown): void => {
      if (isAppService(vm, value)) return this.onServiceIn(name, value)
      const copy = sender(value, name)
      if (copy !== OMITTED) target[name] = copy
    }
    const putState = (target: Data, name: string, value: unknown): void => {
      const isOwnInstance = value === this.before[name] && this.instances.has(value)
      if (!isOwnInstance) put(target, name, value)
      // The browser has this instance too, and would lose its methods to a copy.
      else if (this.instances.get(value) !== fingerprintOf(value))
        changes.push({ path: [name], action: 'refill', value })
    }

    for (const name of this.dataKeys) putState(state.data, name, vm.$data[name])
    for (const name of sorted.state) {
      if (!isProp(vm, fieldOf(vm, name))) putState(state.bindings, name, fieldOf(vm, name))
    }
    for (const name of sorted.plain) {
      const value = fieldOf(vm, name)
      if (value !== this.before[name]) put(state.bindings, name, value)
      changes = changes.concat(this.plainData.changesIn(value, [name]))
    }
    for (const name of sorted.computeds) {
      const current = tryToRead(() => fieldOf(vm, name))
      if (current && !this.isSkipped(current.value)) put(computeds, name, current.value)
    }

    changes = changes
      .map((change) => ({ ...change, value: sender(change.value, change.path.join('.')) }))
      .filter((change) => change.value !== OMITTED)
    if (changes.length) state.changes = changes
    if (Object.keys(computeds).length) state.computeds = computeds
    return state
  }

  private isSkipped(value: unknown): boolean {
    return isAppService(this.vm, value) || isProp(this.vm, value)
  }

  private recordState(name: string, value: unknown): void {
    this.before[name] = value
    if (this.isSkipped(value)) return
    toSendable(value, (_path, _what, omitted) => this.oldOmissions.add(omitted))
    if (isClassInstance(value) && publicFormOf(value) === value) this.instances.set(value, fingerprintOf(value))
  }

  private onServiceIn(name: string, value: unknown): void {
    if (value !== this.before[name]) this.onOmit(name, 'a function, a promise or a service', value)
  }

  private onOmit(path: string, what: string, value: unknown): void {
    if (this.oldOmissions.has(value)) return
    // Rows with a method each are common, and harmless until one is called.
    if (__DEV__ || !isAppService(this.vm, value))
      reportOmission(`the useFetch() state under the key "${this.key}"`, path, what)
  }
}
