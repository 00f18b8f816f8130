// The values that travel from the server to the browser. docs/nuxt.md describes the format.

import { onServerPrefetch, warn, type Data } from '../index'
import { currentVm } from '../integrations/currentVm'
import { toSendable } from './copy'
import { currentRequest, isOnServer, nuxtState, shared, type Request } from './host'
import { instanceKey, isHydrating, siteKey, type CallSite } from './keys'
import type { NuxtVm } from './types'

export const PAYLOAD_VERSION = 1

/** What a reader returns when it has nothing to send. */
export const NOTHING = {}

/** The place of one value in the payload. */
export interface Slot {
  /** Missing if the call cannot be told from others. Then nothing is sent. */
  key?: string
  isExplicit?: boolean
  /** The component whose call it is, if that is part of the key. */
  vm?: NuxtVm
}

let isFirstPage = true
const usedSites: Data = {}

export function leaveFirstPage(): void {
  isFirstPage = false
}

export function slotFor(api: string, site: CallSite, explicitKey?: unknown): Slot {
  if (typeof explicitKey === 'string' || typeof explicitKey === 'number')
    return { key: `key:${explicitKey}`, isExplicit: true }
  const vm = currentVm<NuxtVm>()
  if (vm) return { key: instanceKey(vm, siteKey(site) || api), vm }
  const key = siteKey(site) && `site:${siteKey(site)}`
  if (__DEV__) warnIfAmbiguous(api, key)
  return { key }
}

function warnIfAmbiguous(api: string, key: string | undefined): void {
  const request = currentRequest()
  if (!key) {
    if (isOnServer())
      warn(`${api}() ran outside a component, where the build gave it no key. Pass a key as its last argument.`)
    return
  }
  const isRepeated = isOnServer()
    ? (request || shared).readers.has(key)
    : isFirstPage && usedSites[key] && key in sentValues()
  usedSites[key] = true
  if (isRepeated) warn(`One ${api}() call ran twice outside a component, so both share a value. Pass each its own key.`)
}

// In the browser

function sentValues(): Data {
  const payload = nuxtState().composition
  return payload && payload.version === PAYLOAD_VERSION ? payload.values : {}
}

/** Returns what the server sent for a slot, boxed, since it may be `undefined`. */
export function receive<T>({ key, isExplicit, vm }: Slot): { value: T } | undefined {
  const values = sentValues()
  if (!key || !(key in values) || !(isExplicit || (vm ? isHydrating(vm) : isFirstPage))) return
  const value = values[key] as T
  if (vm) delete values[key]
  return { value }
}

// On the server

export function send({ key }: Slot, read: () => unknown): void {
  if (key) (currentRequest() || shared).readers.set(key, read)
}

/** Holds the render up until a promise has settled. A rejection fails the request. */
export function waitFor(promise: Promise<unknown>): void {
  const request = currentRequest()
  if (!request) return void shared.pending.push(promise.then(undefined, (error) => console.error(error)))
  // It may be rejected before anything waits for it.
  promise.then(undefined, () => {})
  request.pending.push(promise)
  if (currentVm()) onServerPrefetch(() => settle(request))
}

/** Waits for all that is pending, and for all that this starts in turn. */
export function settle(request: Request): Promise<void> {
  const awaited = request.pending.slice()
  return Promise.all(awaited.concat(shared.pending)).then(() => {
    // Several hooks of one component may be waiting at once.
    if (awaited.length && request.pending[0] === awaited[0]) request.pending.splice(0, awaited.length)
    if (request.pending.length) return settle(request)
  })
}

/** As an error, since Nuxt silences warnings on build hosts, where most sites are generated. */
export function reportOmission(label: string, path: string, what: string): void {
  const place = path ? `"${path}" of ${label}` : label
  console.error(`[vue2-composition] ${place} is ${what}, which cannot be sent to the browser. Send plain data instead.`)
}

export function writePayload({ context, readers, fetchReaders }: Request): void {
  const values: Data = {}
  const write = (target: Data, key: string, read: () => unknown): void => {
    try {
      const value = read()
      if (value !== NOTHING) target[key] = value
    } catch (error) {
      console.error(`[vue2-composition] The value under the key "${key}" could not be read:`, error)
    }
  }
  const writeValue = (read: () => unknown, key: string): void => {
    write(values, key, () => {
      const value = read()
      const label = `the value under the key "${key.replace(/^key:/, '')}"`
      return value === NOTHING ? value : toSendable(value, (path, what) => reportOmission(label, path, what))
    })
  }

  shared.readers.forEach((read, key) => readers.has(key) || writeValue(read, key))
  readers.forEach(writeValue)
  if (Object.keys(values).length) context.nuxt.composition = { version: PAYLOAD_VERSION, values }
  fetchReaders.forEach((read, key) => write((context.nuxt.fetch ||= {}), key, read))
}
