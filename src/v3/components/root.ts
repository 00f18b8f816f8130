// Takes what a Vue 3 render function may return, and makes the one root of it that Vue 2 wants.

import { isArray } from '../../runtimeContext/language'
import type { Portal } from '../ranges/marker'
import { createMarker } from '../ranges/patch'
import { align, prepareNew } from '../vnodes/children/align'
import { forEachNode, gather, isCached, nodesOf } from '../vnodes/children/content'
import { catchUp, originOf, renew } from '../vnodes/children/renew'
import { prepareServedText, splitServedText } from '../vnodes/children/servedText'
import { isHydrating } from '../vnodes/nodes/author'
import { createComment, createText, Hint, isElementOrComponent, isFragment, isText, toNode } from '../vnodes/nodes/node'
import type { List, TreeNode } from '../vnodes/nodes/types'
import { fallThrough, warnOfLostAttrs } from './fallthrough'
import type { Vue3Vm } from './vm'

export interface RootedVm extends Vue3Vm {
  /** The list that the last render returned, if it returned one. */
  _rootList?: List
  /** Set by a Teleport. */
  _portal?: Portal
}

function toTextRoot(vm: Vue3Vm, text: string): TreeNode {
  // Empty text would leave no node in a server's HTML, and so nothing to hydrate.
  if (!text) return createComment()
  if (isHydrating()) splitServedText(vm.$el, text, false)
  return createText(text)
}

function toSingleRoot(vm: Vue3Vm, rendered: unknown): TreeNode {
  const node = toNode(rendered)
  if (isText(node)) return toTextRoot(vm, node.text!)
  if (node.tag) catchUp(node)
  else node.children = undefined
  const root = fallThrough(vm, node)
  if (root !== node || !(node.elm || node.list || isCached(node))) return root
  return vm._vnode && originOf(vm._vnode) === originOf(node) ? vm._vnode : renew(node)
}

/** A list from a template may be one root between comments, which the compiler tells us. */
function unwrapCommented(rendered: unknown): unknown {
  if (!isFragment(rendered) || !(rendered.patchFlag & Hint.CommentedRoot)) return rendered
  // The comment of a `v-if` stands for the root.
  const isRoot = (child: unknown): boolean => !(child as TreeNode).isComment || (child as TreeNode).text === 'v-if'
  return unwrapCommented(rendered.children.find(isRoot))
}

/**
 * A list that holds one element, or only text, needs no range, and is what a parent of Vue 2 expects: `$el` is that
 * element. Comments, and the white space that a template leaves around an element, do not count.
 */
function findSoleRoot(vm: RootedVm, nodes: TreeNode[]): TreeNode | string | undefined {
  const elements = nodes.filter(isElementOrComponent)
  const text = nodes.reduce((joined, node) => (isText(node) ? joined + node.text : joined), '')
  if (!elements.length) return text
  // Beside an element, white space that `h` was given is meant.
  const isBlank = vm.$vnode?.componentOptions!.delivery ? !text : !text.trim()
  return elements.length === 1 && isBlank ? elements[0] : undefined
}

function toListRoot(vm: RootedVm, rendered: unknown[], last: List | undefined): TreeNode {
  const nodes: TreeNode[] = []
  const content = gather(rendered, false, nodes)
  const hasRange = !!vm._vnode && 'roots' in vm._vnode
  const isFromTemplate = isFragment(rendered) && rendered.patchFlag !== 0
  const sole = hasRange || isFromTemplate || vm._portal ? undefined : findSoleRoot(vm, nodes)
  // Vue 3 passes no attribute on to a list. A parent of Vue 2 counts on that its class arrives.
  if (typeof sole === 'object' && !vm.$vnode?.componentOptions!.delivery) {
    forEachNode(content, (node, list, index) => node === sole && (list.entries[index] = fallThrough(vm, sole)))
  }
  const kept = last ? align(last, content) : void prepareNew(content)
  const roots = nodesOf(content)
  vm._rootList = content
  if (typeof sole === 'string') return toTextRoot(vm, sole)
  if (sole) return roots[nodes.indexOf(sole)]

  if (__DEV__ && !vm._portal) warnOfLostAttrs(vm)
  prepareServedText(roots, true)
  const takesOverRoot = !hasRange && !!last && !!vm._vnode?.tag && (!kept || kept.has(vm._vnode))
  return createMarker(vm, { roots, kept, takesOverRoot, portal: vm._portal })
}

export function toRoot(vm: RootedVm, given: unknown): TreeNode {
  const rendered = unwrapCommented(given)
  const last = vm._rootList
  if (isArray(rendered)) return toListRoot(vm, rendered, last)
  if (last) vm._rootList = undefined
  return toSingleRoot(vm, rendered)
}
