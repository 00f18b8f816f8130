// What the browser needs under the option `sfc`, beyond the functions that an app calls.

import type { VueConstructor } from 'vue'
import { nextTick } from '../index'
import type { NuxtVm } from './host/types'
import { rememberFirstRender } from './keys/untagged'

/** Nuxt scrolls when a page's transition starts. A page with several roots has no transition, since its `$el` is a comment. */
function scrollToPage(this: NuxtVm): void {
  const isPageWithoutElement = this.$vnode?.data?.nuxtChild && this.$el.nodeType === Node.COMMENT_NODE
  if (isPageWithoutElement) nextTick(() => this.$root.$emit('triggerScroll'))
}

/**
 * A server writes several roots as `<!--[-->…<!--]-->`. For a lazy component that is still loading, Vue's hydration
 * steps over one node only. So each opening comment leads past its roots, until the component takes them over.
 */
function joinServedRoots(): void {
  const comments = document.createTreeWalker(document.body, NodeFilter.SHOW_COMMENT)
  const openings: Node[] = []
  while (comments.nextNode()) {
    const comment = comments.currentNode
    if (comment.nodeValue === '[') openings.push(comment)
    const opening = comment.nodeValue === ']' && openings.pop()
    if (opening) Object.defineProperty(opening, 'nextSibling', { get: () => comment.nextSibling, configurable: true })
  }
}

export function supportCompiledComponents(Vue: VueConstructor): void {
  Vue.mixin({
    beforeMount() {
      const isNuxtRoot = !!(this as NuxtVm).$options.context
      if (isNuxtRoot) joinServedRoots()
    },
    mounted: scrollToPage,
    activated: scrollToPage,
    beforeUpdate() {
      rememberFirstRender(this as NuxtVm)
    },
  })
}
