// The type of Nuxt's context. It follows @nuxt/types where an app has that package, and does without it elsewhere.

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- it is an error only where the package is missing
// @ts-ignore
import type { Context } from '@nuxt/types'
import type { Route } from 'vue-router'
import type { Store } from 'vuex'

interface FallbackContext {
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
}

/** An import that is not found is `any`, and only `any` has every symbol for a key. */
type KnownContext = symbol extends keyof Context ? FallbackContext : Context

/**
 * Nuxt's context. With @nuxt/types it is that package's `Context`, with what modules and your own
 * declarations add to it. An injection that nothing declares is `any`.
 */
export interface NuxtContext extends KnownContext {
  [injected: string]: any
}
