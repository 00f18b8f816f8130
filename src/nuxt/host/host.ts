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
  /** Writes to the server's log alone. It is given where the console is copied into the page, as in `nuxt dev`. */
  logPrivately?(text: string): void
}

/** What belongs to the whole app, and to no request or component. */
interface AppState {
  host?: Host
  /** What is made outside any request, as while a module loads, and in a browser. */
  session: Session
  /** Whether the browser has left the page that the server rendered. */
  hasNavigated: boolean
  /** In development, the keys of the calls that a browser has made outside components. */
  usedSiteKeys: Set<string>
}

const createAppState = (host?: Host): AppState => ({
  host,
  session: { readers: new Map(), pending: [], globalSetups: [] },
  hasNavigated: false,
  usedSiteKeys: new Set(),
})

export const app = /*#__PURE__*/ createAppState()

export function setHost(host: Host): void {
  Object.assign(app, createAppState(host))
}

export function requireHost(api: string): Host {
  if (app.host) return app.host
  throw new Error(
    `${api}() needs the Nuxt module. Add "vue2-composition/nuxt/module" to buildModules in nuxt.config.js.`,
  )
}

/** Without the module, as in a unit test, the composables act as in a browser that got no state. */
export function isOnServer(): boolean {
  return !!app.host?.storage
}

export function hasHost(): boolean {
  return !!app.host
}

/** Nuxt gives its root to each instance in the browser, also outside its tree. A unit test may mock it. */
export function nuxtRootOf(vm: NuxtVm): NuxtRoot | undefined {
  const { $root } = vm
  return $root.$options.context
    ? $root
    : ((vm as unknown as Data)[app.host?.rootName ?? '$nuxt'] as NuxtRoot | undefined)
}

export function isGenerated(): boolean {
  return !!app.host?.isGenerated
}

export function currentRequest(): ServerRequest | undefined {
  return app.host?.storage?.getStore()
}

export function currentSession(): Session {
  return currentRequest() || app.session
}

/** What the server wrote into the page. It is empty on a server. */
export function nuxtState(): NuxtState {
  if (!app.host || isOnServer()) return {}
  return (window as unknown as Record<string, NuxtState>)[app.host.stateName] || {}
}
