// The parts of Nuxt 2.15 that we use, typed here so that an app need not install @nuxt/types.

import type Vue from 'vue'
import type { VNode } from 'vue'
import type { Route } from 'vue-router'
import type { Store } from 'vuex'
import type { Data } from '../../index'

/** Nuxt's context. What plugins inject into it is `any`, unless you declare it on this interface. */
export interface NuxtContext {
  app: Record<string, any>
  store: Store<any>
  route: Route
  from: Route | undefined
  params: Route['params']
  query: Route['query']
  base: string
  isDev: boolean
  isStatic: boolean
  error(error: { statusCode?: number; message?: string } | Error): void
  redirect(location: string | object, query?: Route['query']): void
  redirect(status: number, location: string | object, query?: Route['query']): void
  [injected: string]: any
}

/** What becomes `window.__NUXT__`. */
export interface NuxtState {
  fetch?: Data
  config?: { _app?: { basePath?: string; cdnURL?: string | null; assetsPath?: string } }
  composition?: { version: number; values: Data }
}

export interface SsrContext {
  nuxt: NuxtState
  redirected?: unknown
  res?: { once?(event: 'close', listener: () => void): unknown }
  rendered?: (context: SsrContext) => void
  /** The text of each file that `nuxt generate` must write for this page, by file name. */
  compositionFiles?: Record<string, string>
}

export interface NuxtVNode extends VNode {
  /** vue-router marks the node of a routed page. */
  data?: VNode['data'] & { routerView?: boolean; routerViewDepth?: number }
}

export interface NuxtVm extends Vue {
  readonly $options: Vue['$options'] & {
    context: NuxtContext
    head?: Data | ((this: Vue) => Data)
    fetchOnServer?: boolean | ((this: Vue) => boolean)
    fetchDelay?: number
    fetchKey?: string | ((this: Vue, getCounter: (id?: string) => number) => string)
    _scopeId?: string
  }
  readonly $vnode: NuxtVNode
  readonly $root: NuxtRoot
  readonly $parent: NuxtVm
  readonly $children: NuxtVm[]
  $meta?(): { refresh(): void }
  $metaInfo?: Data
  /** True of a component with a head, and false of its ancestors that have none. */
  _vueMeta?: unknown
}

export interface NuxtRoot extends NuxtVm {
  nbFetching?: number
  isPreview?: boolean
  /** After a navigation in a generated site; `false` for a route that was not generated. */
  _pagePayload?: NuxtState | false
  _isMounted: boolean
}
