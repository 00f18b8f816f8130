// `v-bind()` in CSS. The variables go on each root element of a component, and on what it teleports.

import { useCssVars as useOnOneRoot, watchPostEffect } from '../../index'
import { addHook, getCurrent } from '../../runtimeContext/current'
import type { Vm } from '../../runtimeContext/internals'
import type { Data } from '../../runtimeContext/language'
import type { RenderingVm } from '../../runtimeContext/renderInternals'
import type { RenderedVm } from '../components/render'
import { isVue3Vm, type Vue3Vm } from '../components/vm'
import { isMarker } from '../ranges/marker'
import { isRenderingToString } from '../vnodes/nodes/author'
import type { TreeNode } from '../vnodes/nodes/types'
import { addStyle } from '../vnodes/props/style'

interface StyledVm extends RenderedVm {
  /** The Teleports in its template. */
  _teleports?: Set<Vue3Vm>
  _applyCssVars?: () => void
}

type Variables = Record<string, string>

function rootElementsOf(node: TreeNode | null | undefined): HTMLElement[] {
  if (!node) return []
  if (node.componentInstance) return rootElementsOf((node.componentInstance as unknown as Vue3Vm)._vnode)
  if (isMarker(node)) return node.roots.flatMap(rootElementsOf)
  return node.tag && node.elm ? [node.elm as HTMLElement] : []
}

/** With `initial`, a variable that has no value does not inherit that of an instance further out. */
const toCssValue = (value: unknown): string => (value == null ? 'initial' : value === '' ? ' ' : String(value))

function toStyle(variables: Data): Variables {
  return Object.fromEntries(Object.entries(variables).map(([name, value]) => [`--${name}`, toCssValue(value)]))
}

/** In a page from a server the value stands in a `style` attribute, where it must not end its declaration. */
function isOneValue(value: string): boolean {
  const bare = value.replace(/"[^"\\\n]*"|'[^'\\\n]*'|url\([^"'()\\]*\)/g, '')
  return !/[;{}"'\\]|\/\*/.test(bare)
}

function addToServedRoots(root: TreeNode, style: Variables): void {
  const safe = Object.fromEntries(Object.entries(style).filter(([, value]) => isOneValue(value)))
  for (const node of root.tag ? [root] : Array.from(root.children || [])) {
    // The data of a static node is shared.
    if (node.tag) addStyle((node.data = { ...node.data }), safe)
  }
}

export function trackTeleport(teleport: Vue3Vm): void {
  const owner = (teleport.$vnode?.context as RenderingVm | undefined)?._self as unknown as StyledVm | undefined
  if (!owner?._applyCssVars) return
  ;(owner._teleports ||= new Set()).add(teleport)
  for (const hook of ['mounted', 'updated'] as const) addHook(teleport as never, hook, owner._applyCssVars)
  addHook(teleport as never, 'destroyed', () => owner._teleports!.delete(teleport))
}

/** A component among the roots may replace its element while this one does not render. */
function watchRootElements(vm: StyledVm, onChange: () => void): void {
  const parent = vm.$el.parentNode
  if (!parent || (vm._vnode?.tag && !vm._vnode.componentInstance)) return
  const observer = new MutationObserver(onChange)
  observer.observe(parent, { childList: true })
  addHook(vm as never, 'destroyed', () => observer.disconnect())
}

/** Keeps CSS custom properties on the component's root elements. Their names come without the `--`. */
export const useCssVars: typeof useOnOneRoot = (getter) => {
  const current = getCurrent().vm
  if (!current || !isVue3Vm(current)) return useOnOneRoot(getter)
  const vm = current as Vm & StyledVm
  const read = (): Variables => toStyle(getter(vm as never, vm))
  let style: Variables = {}
  const apply = (vm._applyCssVars = (): void => {
    const roots = [vm._vnode, ...Array.from(vm._teleports || [], (teleport) => teleport._vnode)]
    for (const element of roots.flatMap(rootElementsOf)) {
      for (const name in style) element.style?.setProperty(name, style[name])
    }
  })
  vm._finishRoot = (root) => isRenderingToString() && addToServedRoots(root, read())

  watchPostEffect(() => {
    // The empty string removes a property.
    style = { ...Object.fromEntries(Object.keys(style).map((name) => [name, ''])), ...read() }
    apply()
  })
  addHook(vm, 'updated', apply, true)
  addHook(vm, 'mounted', () => watchRootElements(vm, apply))
}
