// What the module needs of the Nuxt that runs it.

import type { ModuleContainer } from './types'

/** Older versions keep fetched state in another form, and lack hooks that we use. */
export function checkVersion({ nuxt }: ModuleContainer): void {
  const { version = '' } = nuxt.constructor
  const isOlder = /^v?(1\.|2\.(\d|1[0-4])\.)/.test(version)
  if (isOlder) throw new Error(`vue2-composition needs Nuxt 2.15, but this is Nuxt ${version}. Install nuxt@2.15.8.`)
}

/** nuxt-vite takes webpack's place in `nuxt dev`, and in a build only on request. Call it once all modules have run. */
export function checkBundler({ nuxt: { options }, requiredModules = {} }: ModuleContainer): void {
  if ('nuxt-vite' in requiredModules && (options.dev || options.vite?.build)) {
    throw new Error(
      'vue2-composition does not support nuxt-vite, since its Nuxt module extends webpack. Remove "nuxt-vite" from buildModules in nuxt.config.js.',
    )
  }
}
