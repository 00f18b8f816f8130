// The private parts of Nuxt 2.15, of Vue and of vue-meta that we use.

import type Vue from 'vue'
import type { VNode, VueConstructor } from 'vue'
import type { Data } from '../../index'
import type { NuxtContext } from './nuxtContext'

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
  /** vue-router and Nuxt mark the node of a routed page. */
  data?: VNode['data'] & { routerView?: boolean; routerViewDepth?: number; nuxtChild?: boolean }
  componentInstance?: NuxtVm
  /** Only the placeholder of an async component has it. */
  asyncMeta?: { tag?: string }
  /** The function that loads an async component. */
  asyncFactory?: unknown
  /** With Vue 3's API, one node stands for several roots, or for what a Teleport holds. */
  roots?: VNode[]
  portal?: { isDisabled: boolean }
}

export interface NuxtVm extends Vue {
  readonly $options: Vue['$options'] & {
    /** Only Nuxt's own root has it. */
    context?: NuxtContext
    head?: Data | ((this: Vue) => Data)
    fetchOnServer?: boolean | ((this: Vue) => boolean)
    fetchDelay?: number
    fetchKey?: string | ((this: Vue, getCounter: (id?: string) => number) => string)
    /** Such an instance is nobody's `$parent`. */
    abstract?: boolean
    _scopeId?: string
    _base: VueConstructor
  }
  readonly $vnode: NuxtVNode
  readonly $root: NuxtRoot
  readonly $parent: NuxtVm
  readonly $children: NuxtVm[]
  /** What the instance rendered last, or is patching in now. A server does not keep it. */
  _vnode?: NuxtVNode | null
  $meta?(): { refresh(): void }
  $metaInfo?: Data
  /** True of a component with a head, and false of its ancestors that have none. */
  _vueMeta?: unknown
}

export interface NuxtRoot extends NuxtVm {
  /** From `created` on. It is all that the mock of a unit test has. */
  context?: NuxtContext
  nbFetching?: number
  isPreview?: boolean
  /** After a navigation in a generated site; `false` for a route that was not generated. */
  _pagePayload?: NuxtState | false
  /** Only a generated site has it. It sets `_pagePayload`. */
  fetchPayload?(path: string): Promise<unknown>
  _isMounted: boolean
}
