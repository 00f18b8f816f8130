// What every tool needs so that `vue` gives Vue 3's API, and Vue 3's libraries load.

import path from 'node:path'
import { findPackage, readManifest } from './packages'

/** A built file of this package. The code of the tools is built into the same folder. */
export const ownFile = (name: string): string => path.join(__dirname, name)

/** Libraries read these as globals, which Vue 3's own plugins define. */
export const FEATURE_FLAGS: Record<string, boolean> = {
  __VUE_OPTIONS_API__: true,
  __VUE_PROD_DEVTOOLS__: false,
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: false,
}

const FULL_BUILD = /(dist[\\/]vue(\.esm|\.common)?(\.dev|\.prod|\.min)?|vue-full)(\.m?js)?$/

/** An app that has aliased Vue to a build with the template compiler keeps that compiler. */
export function entryFor(ownAlias: unknown): string {
  return typeof ownAlias === 'string' && FULL_BUILD.test(ownAlias) ? 'vue-full' : 'vue'
}

export const DEVTOOLS_API = '@vue/devtools-api'

/** From version 7 that package brings a large kit, which talks only to Vue 3. Version 6 serves Vue 2 in development. */
export function mustStubDevtools(root: string, isProduction: boolean): boolean {
  const folder = findPackage(DEVTOOLS_API, root)
  return isProduction || !folder || !readManifest(folder).version?.startsWith('6.')
}
