// Plain data has no setters that would tell of a write, so we compare it with a record made before the fetch.
// Only what has changed is sent: the rest may be the server's own settings.

import { isProxy, isReactive, isReadonly, isRef, type Data } from '../../index'
import { replacedHeadersOf } from '../secrets/headers'
import { isClientRequest } from '../secrets/shapes'
import { hasOwn, isContainer, isPlainObject, isSameValue, kindOf } from '../kinds'
import { publicFormOf } from '../values/publicForm'
import { fingerprintOf } from '../values/sendable'
import { holdsService } from '../values/services'
import { tryToRead } from './bindings'
import type { Change } from './types'

const hasFields = (value: object): value is Data => /^(Object|Array)$/.test(kindOf(value))

/** The keys that hold values. A getter only shows other state. */
export function dataKeysOf(holder: object): string[] {
  const isData = (key: string): boolean => 'value' in Object.getOwnPropertyDescriptor(holder, key)!
  return Object.keys(holder).filter((key) => key !== '__proto__' && isData(key))
}

/** Fields are sent one by one, where the sender cannot see what stands beside them. So they are cut here. */
function publicFieldsOf(holder: Data): Data {
  const form = isPlainObject(holder) ? (publicFormOf(holder) as Data) : holder
  const headers = replacedHeadersOf(form)
  return Object.keys(headers).length ? { ...form, ...headers } : form
}

export class PlainData {
  /** The fields that each object and array had. */
  private readonly fields = new Map<unknown, Data>()
  /** The fingerprint that each Map, Set and Date had. */
  private readonly contents = new Map<unknown, string>()
  private readonly models = new Set<unknown>()

  constructor(private readonly isSkipped: (value: unknown) => boolean) {}

  record(value: unknown): void {
    if (this.fields.has(value) || !this.isOpen(value)) return
    if (!hasFields(value)) {
      this.contents.set(value, fingerprintOf(value))
      return
    }
    const fields: Data = {}
    this.fields.set(value, fields)
    for (const key of dataKeysOf(value)) {
      fields[key] = value[key]
      this.record(value[key])
    }
  }

  /** Lists what has changed inside a value, and the refs and reactive objects that it holds. */
  changesIn(root: unknown, rootPath: string[]): Change[] {
    const changes: Change[] = []
    // An object that a fetch has put in a second place is met both inside what is sent and outside it.
    const visitedInSent = new Set<unknown>()
    const visitedInKept = new Set<unknown>()

    /** `isSent` is true inside what is sent whole. There only refs are listed, since the copy unwraps them. */
    const visit = (value: unknown, path: string[], isSent: boolean): void => {
      const visited = isSent ? visitedInSent : visitedInKept
      if (isReadonly(value)) return
      if (isRef(value)) {
        const current = tryToRead(() => value.value)
        if (current && !this.isSkipped(current.value)) changes.push({ path, action: 'write', value: current.value })
      } else if (isReactive(value)) {
        if (!isSent && !this.isSkipped(value)) changes.push({ path, action: 'refill', value })
      } else if (this.isOpen(value) && !visited.has(value)) {
        visited.add(value)
        const isRefilled = !isSent && this.mustRefill(value)
        if (isRefilled) changes.push({ path, action: 'refill', value })
        if (hasFields(value)) visitFields(value, path, isSent || isRefilled)
      }
    }

    const visitFields = (holder: Data, path: string[], isSent: boolean): void => {
      const before = isSent ? undefined : this.fields.get(holder)
      const shown = publicFieldsOf(holder)
      for (const key of dataKeysOf(holder)) {
        if (!hasOwn(shown, key)) continue
        const value = shown[key]
        const isNew = !!before && !(hasOwn(before, key) && isSameValue(before[key], holder[key]))
        if (isNew && !isRef(value)) changes.push({ path: path.concat(key), action: 'assign', value })
        visit(value, path.concat(key), isSent || isNew)
      }
      for (const key of Object.keys(before || {})) {
        if (!hasOwn(holder, key)) changes.push({ path: path.concat(key), action: 'delete' })
      }
    }

    visit(root, rootPath, !this.fields.has(root) && !this.contents.has(root))
    return changes
  }

  /** Whether we may look inside. A service changes its own state, such as a token, which is not for the browser. */
  private isOpen(value: unknown): value is object {
    if (!isContainer(value) || isRef(value) || isProxy(value) || this.isSkipped(value)) return false
    if (kindOf(value) !== 'Object') return true
    if (isClientRequest(value)) return false
    return isPlainObject(value) || (publicFormOf(value as Data) === value && !holdsService(value, this.models))
  }

  /** An object is changed key by key. An array or a collection is sent whole. */
  private mustRefill(value: object): boolean {
    if (!hasFields(value)) return this.contents.get(value) !== fingerprintOf(value)
    if (!Array.isArray(value)) return false
    const before = this.fields.get(value) || {}
    const keys = Object.keys(value)
    return (
      keys.length !== Object.keys(before).length || keys.some((key) => !isSameValue(before[key], (value as Data)[key]))
    )
  }
}
