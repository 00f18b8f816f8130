// Functions that exist for their types, or for programs that still import them.

import type { NuxtContext } from '../host/nuxtContext'

/** A Nuxt plugin. Nuxt ignores its result, and `any` lets it pass for the `Plugin` of @nuxt/types. */
export type NuxtPlugin = (context: NuxtContext, inject: (name: string, value: unknown) => void) => any
/** A Nuxt middleware. */
export type NuxtMiddleware = (context: NuxtContext) => any

/** Types a plugin. It returns its argument. */
export function defineNuxtPlugin(plugin: NuxtPlugin): NuxtPlugin {
  return plugin
}

/** Types a middleware. It returns its argument. */
export function defineNuxtMiddleware(middleware: NuxtMiddleware): NuxtMiddleware {
  return middleware
}

const doNothing = (..._ignored: unknown[]): void => {}

/**
 * Does nothing.
 * @deprecated Only the templates of the old module needed it.
 */
export const globalPlugin = doNothing
/**
 * Does nothing.
 * @deprecated Only the templates of the old module needed it.
 */
export const setMetaPlugin = doNothing
/**
 * Does nothing.
 * @deprecated Only the templates of the old module needed it.
 */
export const setSSRContext = doNothing
