// `v-show`. Vue 2's directive does the work, at the moments at which Vue 3's would.

import { noop, type AnyFunction, type Data } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import { requireVue } from '../../../runtimeContext/vue'
import type { ObjectDirective } from '../../types/directive'
import { isRenderingToString } from '../nodes/author'
import type { TreeNode } from '../nodes/types'
import { addDirective } from './directives'
import { normalizeStyle } from './mergeProps'
import { addStyle } from './style'

type ShownElement = HTMLElement & { __vOriginalDisplay?: string; _leaveCb?: unknown }

const vue2Show = (): Record<string, AnyFunction> => requireVue('vShow').options.directives.show as never

/** A transition around a component marks only its placeholder, and Vue 2's directive does not look that far up. */
function animatedNodeOf(node: TreeNode): TreeNode {
  let outer: TreeNode | undefined = node
  while (outer && !outer.data?.transition) outer = outer.parent as TreeNode | undefined
  return outer || node
}

/** `KeepAlive` calls this hook as it brings a transition's child back, though Vue 2 gives none to one with `v-show`. */
export function ensureInsertHook({ data }: TreeNode): void {
  ;(data!.hook ||= {}).insert ||= noop
}

const showing: object = {
  // With the real node, it would call the `enter` hook of a transition before the element is in the page.
  bind(element: Element, binding: Data, node: TreeNode) {
    vue2Show().bind(element, binding, {})
    ensureInsertHook(node)
  },
  // The hooks of a transition measure the element, so its children are patched first.
  componentUpdated(element: Element, binding: Data, node: TreeNode) {
    ensureInsertHook(node)
    const animated = animatedNodeOf(node)
    const data = animated.data as Data
    const { show } = data
    vue2Show().update(element, binding, animated)
    // With this mark, the element would not be animated when it is removed.
    if (animated !== node) data.show = show
    else if (binding.value) data.show = false
  },
  unbind: (...args: unknown[]) => vue2Show().unbind(...args),
}

/** Vue 2's `v-show` keeps the first `display` for good, and lets a later one show a hidden element. */
const followingDisplay: ObjectDirective<ShownElement> = {
  updated(element, { value: { display, isShown } }) {
    element.__vOriginalDisplay = display
    // An element that is leaving is still shown.
    element.style.display = isShown || element._leaveCb ? display : 'none'
  },
}

export function addShow(data: NodeData, value: unknown): void {
  if (isRenderingToString()) return value ? undefined : addStyle(data, { display: 'none' })
  const directive = addDirective(data, showing, 'show', value)
  // By this name, Vue 2's `<transition>` knows not to animate the insertion or the removal of an element.
  if (!value) directive.name = 'show'
  const { display } = normalizeStyle([data.style]) as Data
  if (display !== undefined) addDirective(data, followingDisplay, 'display', { display, isShown: !!value })
}
