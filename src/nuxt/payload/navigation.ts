// What the payload needs to know of the browser's way from page to page.

import { onMounted } from '../../index'
import { leaveFirstPage } from '../host/pages'
import type { NuxtRoot } from '../host/types'

/**
 * Nuxt loads a generated page's payload only if it has a use for it. Where it has none, as with
 * `features.fetch` off, the last page's payload would stay. Nuxt keeps what it has loaded, so this costs no request.
 */
function loadEachPayload(root: NuxtRoot): void {
  root.$router.beforeResolve((to, from, next) => {
    const proceed = (): void => next()
    if (to.path === from.path || root.isPreview) proceed()
    else root.fetchPayload!(to.path).then(proceed, proceed)
  })
}

/** Call it in the root's `setup`. */
export function followNavigation(root: NuxtRoot): void {
  onMounted(() => {
    root.$router.beforeEach((_to, _from, next) => {
      leaveFirstPage()
      next()
    })
    if (root.fetchPayload) loadEachPayload(root)
  })
}
