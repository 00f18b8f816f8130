// What the payload needs to know of the browser's way from page to page.

import { onMounted } from '../../index'
import type { NuxtRoot } from '../host/types'
import { leaveFirstPage } from './receive'

/** Call it in the root's `setup`. */
export function followNavigation(root: NuxtRoot): void {
  onMounted(() => {
    root.$router.beforeEach((_to, _from, next) => {
      leaveFirstPage()
      next()
    })
  })
}
