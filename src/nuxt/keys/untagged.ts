// Components that are rendered without a tag: by `<component :is="loader">`, or by `h(Component)`.
// Those that load lazily reach the browser in any order, and a placeholder does not tell its name.
// So the server, which meets them in the order of the page, sends the place that it gave to each.

import type { VNode } from 'vue'
import type { Data } from '../../index'
import { NOTHING, PAYLOAD_VERSION } from '../host/format'
import { currentRequest, nuxtState } from '../host/host'
import { generatedEntries, isFirstPage } from '../host/pages'
import type { ServerRequest } from '../host/request'
import type { NuxtVm, NuxtVNode } from '../host/types'

/** For each parent's id, the place of each untagged child among the siblings with its name. */
type Places = Record<string, number[]>

const PLACES_KEY = 'composition:places'

const familiesByRequest = /*#__PURE__*/ new WeakMap<ServerRequest, Map<NuxtVm, { id: string; places: number[] }>>()
const indexesByTree = /*#__PURE__*/ new WeakMap<VNode, Map<VNode, number>>()

const isUntagged = (node: NuxtVNode): boolean => !(node.componentOptions || node.asyncMeta)!.tag

/** `<transition>` and `<keep-alive>` are no parents, so what they hold counts as their parent's. */
function contentOf(node: NuxtVNode): VNode[] | undefined {
  const { componentOptions } = node
  if (!componentOptions) return node.asyncMeta ? undefined : node.children || []
  const isAbstract = (componentOptions.Ctor as unknown as { options: Data }).options.abstract
  return isAbstract ? componentOptions.children || [] : undefined
}

function indexUntagged(node: NuxtVNode, indexes: Map<VNode, number>): Map<VNode, number> {
  const content = contentOf(node)
  if (content) content.forEach((child) => indexUntagged(child, indexes))
  else if (isUntagged(node) && !node.data?.routerView) indexes.set(node, indexes.size)
  return indexes
}

/** Counts in the parent's nodes, where a component that is still loading has a placeholder. */
function untaggedIndexOf(vm: NuxtVm): number | undefined {
  const tree = vm.$parent._vnode
  if (!tree) return
  if (!indexesByTree.has(tree)) indexesByTree.set(tree, indexUntagged(tree, new Map()))
  return indexesByTree.get(tree)!.get(vm.$vnode)
}

export function receivePlace(vm: NuxtVm, parentId: string): number | undefined {
  const entries = isFirstPage() ? nuxtState().fetch : generatedEntries(vm.$root)
  const places = (entries?.[PLACES_KEY] as { places: Places } | undefined)?.places[parentId]
  const index = places && untaggedIndexOf(vm)
  // The list ends with the last child that the server needed a key for. A later child takes its index, which is free.
  return index === undefined ? undefined : (places![index] ?? index)
}

function readPlaces(request: ServerRequest): unknown {
  const places: Places = {}
  familiesByRequest.get(request)!.forEach((family, parent) => {
    const hasSeveral = parent.$children.filter((child) => child.$vnode && isUntagged(child.$vnode)).length > 1
    if (hasSeveral) places[family.id] = family.places
  })
  return Object.keys(places).length ? { version: PAYLOAD_VERSION, places } : NOTHING
}

export function sendPlace(vm: NuxtVm, parentId: string, place: number): void {
  const request = currentRequest()
  if (!request || !vm.$vnode || !isUntagged(vm.$vnode)) return
  if (!familiesByRequest.has(request)) {
    familiesByRequest.set(request, new Map())
    request.fetchReaders.set(PLACES_KEY, () => readPlaces(request))
  }
  const families = familiesByRequest.get(request)!
  if (!families.has(vm.$parent)) families.set(vm.$parent, { id: parentId, places: [] })
  families.get(vm.$parent)!.places.push(place)
}
