// Which page the browser is on, and what the server sent for it.

import type { Data } from '../../index'
import { app, nuxtRootOf } from './host'
import type { NuxtRoot, NuxtVm } from './types'

export function isFirstPage(): boolean {
  return !app.hasNavigated
}

export function leaveFirstPage(): void {
  app.hasNavigated = true
}

/** Only a component that takes over the server's DOM may take the server's values. */
export function isHydrating(vm: NuxtVm): boolean {
  if (vm.$parent) return !!vm.$vnode?.elm
  // Another root, such as a dialog, would otherwise take the values of Nuxt's own.
  return (nuxtRootOf(vm) || vm) === vm
}

/** The `fetch` entries of the current page, in a generated site. */
export function generatedEntries({ isPreview, _pagePayload: pagePayload }: NuxtRoot): Data | undefined {
  return pagePayload && !isPreview ? pagePayload.fetch : undefined
}
