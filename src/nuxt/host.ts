// The app that we run in, and on a server the request that we run for.

import type { Data, Ref, SetupContext } from '../index'
import type { NuxtState, SsrContext } from './types'

export type GlobalSetup = (props: Data, context: SetupContext) => object | void

/** What belongs to one request. What is made while a module loads belongs to `shared` instead. */
export interface Session {
  /** The values to send, by key. They are read once, when the page has rendered. */
  readers: Map<string, () => unknown>
  /** What the render must wait for. */
  pending: Promise<unknown>[]
  globalSetups: GlobalSetup[]
}

export interface Request extends Session {
  context: SsrContext
  /** This request's refs: by key where it is explicit, or else by the handle that stands for them. */
  cells: Map<unknown, Ref>
  /** Like `readers`, for the entries of `nuxt.fetch`. */
  fetchReaders: Map<string, () => unknown>
  /** Stop the watchers that it made. Missing once it has ended. */
  stops: (() => void)[] | undefined
}

/** Node's `AsyncLocalStorage`. */
export interface RequestStorage {
  getStore(): Request | undefined
  enterWith(request: Request): void
  run<T>(request: Request | undefined, fn: () => T): T
}

export interface Host {
  /** Only a server has one. */
  storage?: RequestStorage
  /** The name of `window.__NUXT__`. */
  stateName: string
  /** True in a site that `nuxt generate` rendered. */
  isGenerated: boolean
  routerBase: string
}

let host: Host | undefined
export let shared: Session

export function setHost(given: Host): void {
  host = given
  shared = { readers: new Map(), pending: [], globalSetups: [] }
}

export function hostFor(api: string): Host {
  if (host) return host
  throw new Error(
    `${api}() needs the Nuxt module. Add "vue2-composition/nuxt/module" to buildModules in nuxt.config.js.`,
  )
}

/** Without the module, as in a unit test, the composables act as in a browser that got no state. */
export function isOnServer(): boolean {
  return !!host && !!host.storage
}

export function currentRequest(): Request | undefined {
  return host && host.storage && host.storage.getStore()
}

export function nuxtState(): NuxtState {
  return (host && !host.storage && (window as unknown as Record<string, NuxtState>)[host.stateName]) || {}
}

export function isGenerated(): boolean {
  return !!host && host.isGenerated
}
