// What the module needs of the Nuxt that runs it.

import type { ModuleContainer } from './types'

/** Older versions keep fetched state in another form, and lack hooks that we use. */
export function checkVersion({ nuxt }: ModuleContainer): void {
  const { version = '' } = nuxt.constructor
  const isOlder = /^v?(1\.|2\.(\d|1[0-4])\.)/.test(version)
  if (isOlder) throw new Error(`vue2-composition needs Nuxt 2.15, but this is Nuxt ${version}. Install nuxt@2.15.8.`)
}

/** nuxt-vite takes webpack's place in `nuxt dev`, and in a build only on request. */
export function checkBundler({ nuxt: { options }, requiredModules = {} }: ModuleContainer): void {
  // If it has run already, it has taken itself off these lists.
  const listed = [options.buildModules, options.modules].flat(2)
  const hasVite = listed.includes('nuxt-vite') || 'nuxt-vite' in requiredModules
  if (hasVite && (options.dev || options.vite?.build)) {
    throw new Error(
      'vue2-composition does not support nuxt-vite, since its Nuxt module extends webpack. Remove "nuxt-vite" from buildModules in nuxt.config.js.',
    )
  }
}
