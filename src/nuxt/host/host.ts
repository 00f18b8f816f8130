// The app that we run in, as the module describes it.

import type { Data } from '../../index'
import type { RequestStorage, ServerRequest, Session } from './request'
import type { NuxtRoot, NuxtState, NuxtVm } from './types'

export interface Host {
  /** Only a server has one. */
  storage?: RequestStorage
  /** The name of `window.__NUXT__`. */
  stateName: string
  /** The name of `vm.$nuxt`. */
  rootName: string
  /** True in a site that `nuxt generate` rendered. */
  isGenerated: boolean
  routerBase: string
}

let host: Host | undefined

/** What is made outside any request, as while a module loads, and in a browser. */
export let appSession: Session

export function setHost(given: Host): void {
  host = given
  appSession = { readers: new Map(), pending: [], globalSetups: [] }
}

export function requireHost(api: string): Host {
  if (host) return host
  throw new Error(
    `${api}() needs the Nuxt module. Add "vue2-composition/nuxt/module" to buildModules in nuxt.config.js.`,
  )
}

/** Without the module, as in a unit test, the composables act as in a browser that got no state. */
export function isOnServer(): boolean {
  return !!host?.storage
}

export function hasHost(): boolean {
  return !!host
}

/** Nuxt gives its root to each instance in the browser, also outside its tree. A unit test may mock it. */
export function nuxtRootOf(vm: NuxtVm): NuxtRoot | undefined {
  const { $root } = vm
  return $root.$options.context ? $root : ((vm as unknown as Data)[host?.rootName ?? '$nuxt'] as NuxtRoot | undefined)
}

export function isGenerated(): boolean {
  return !!host?.isGenerated
}

export function currentRequest(): ServerRequest | undefined {
  return host?.storage?.getStore()
}

export function currentSession(): Session {
  return currentRequest() || appSession
}

/** What the server wrote into the page. It is empty on a server. */
export function nuxtState(): NuxtState {
  if (!host || isOnServer()) return {}
  return (window as unknown as Record<string, NuxtState>)[host.stateName] || {}
}
