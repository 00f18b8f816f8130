// Components that are rendered without a tag: by `<component :is="loader">`, by `h(Component)`, or by Vue 3's compiler.
// Those that load lazily reach the browser in any order, and a placeholder does not tell its name.
// So the server, which meets them in the order of the page, sends the place that it gave to each.

import { NOTHING, PAYLOAD_VERSION } from '../host/format'
import { currentRequest, nuxtState } from '../host/host'
import { generatedEntries, isFirstPage, isHydrating } from '../host/pages'
import type { ServerRequest } from '../host/request'
import type { NuxtVm } from '../host/types'
import { isUntagged, TreeOrder } from './treeOrder'

/** For each parent's id, the place of each untagged child among the siblings with its name. */
type Places = Record<string, number[]>

interface PlacesEntry {
  places: Places
}

const PLACES_KEY = 'composition:places'

const familiesByRequest = /*#__PURE__*/ new WeakMap<ServerRequest, Map<NuxtVm, { id: string; places: number[] }>>()
/** Each order is kept with the payload's entry that it serves, since a layout outlives the payload of a page. */
const ordersByParent = /*#__PURE__*/ new WeakMap<NuxtVm, { entry: PlacesEntry; order: TreeOrder }>()

function placesEntryFor(vm: NuxtVm): PlacesEntry | undefined {
  const entries = isFirstPage() ? nuxtState().fetch : generatedEntries(vm.$root)
  return entries?.[PLACES_KEY] as PlacesEntry | undefined
}

function orderOf(parent: NuxtVm, entry: PlacesEntry): TreeOrder {
  if (ordersByParent.get(parent)?.entry !== entry)
    ordersByParent.set(parent, { entry, order: new TreeOrder(parent._vnode!) })
  return ordersByParent.get(parent)!.order
}

/** Call it before an update. A lazy child may ask for its place only after that. */
export function rememberFirstRender(vm: NuxtVm): void {
  const entry = placesEntryFor(vm)
  if (entry && (ordersByParent.get(vm)?.entry ?? entry) === entry) orderOf(vm, entry).readAll()
}

function positionOf(vm: NuxtVm, entry: PlacesEntry): number | undefined {
  const order = orderOf(vm.$parent, entry)
  const mayBeFromServer = isHydrating(vm) || !isFirstPage()
  return order.positionOf(vm.$vnode) ?? (mayBeFromServer ? order.takePositionOfLoaded(vm.$vnode) : undefined)
}

/** It gives `new` for a component that the server did not render, and nothing where the server sent no places. */
export function receivePlace(vm: NuxtVm, parentId: string): number | 'new' | undefined {
  const entry = placesEntryFor(vm)
  const places = entry?.places[parentId]
  if (!places || !vm.$parent._vnode || !vm.$vnode || !isUntagged(vm.$vnode)) return
  const position = positionOf(vm, entry)
  if (position === undefined) return isHydrating(vm) ? undefined : 'new'
  // The list ends with the last child that the server needed a key for. A later child takes its position, which is free.
  return places[position] ?? position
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
