// Automatic keys, which must come out the same on the server and in the browser.

import type { Data } from '../../index'
import type { NuxtVm } from '../host/types'
import { hash } from './hash'
import { receivePlace, sendPlace } from './untagged'

interface Identity {
  id: string
  /** How many children, and how many calls, have had each name. */
  counts: Record<string, number>
}

const identities = /*#__PURE__*/ new WeakMap<NuxtVm, Identity>()
const countedPlaces = /*#__PURE__*/ new WeakMap<NuxtVm, number>()

/** A Teleport is no `$parent`, so what it holds would count among the components that the server rendered. */
function isTeleported(vm: NuxtVm): boolean {
  for (
    let outer = vm.$options.parent as NuxtVm | undefined;
    outer?.$options.abstract;
    outer = outer.$options.parent as NuxtVm
  ) {
    const portal = outer._vnode?.portal
    if (portal && !portal.isDisabled) return true
  }
  return false
}

function tagOf(vm: NuxtVm): string {
  const tag = vm.$vnode?.componentOptions!.tag || vm.$options.name || vm.$options._scopeId || ''
  return isTeleported(vm) ? `teleported ${tag}` : tag
}

function pageIdOf(vm: NuxtVm, depth: number): string {
  const views: Data = vm.$route.matched[depth]?.components || {}
  const viewNames = Object.keys(views).filter((name) => views[name] === vm.constructor)
  return `page ${depth} ${viewNames}`
}

/** The root, a layout and a routed page start afresh, so that their ids do not depend on earlier pages. */
function fixedIdOf(vm: NuxtVm): string | undefined {
  const data = vm.$vnode?.data
  if (data?.routerView) return pageIdOf(vm, data.routerViewDepth!)
  if (!vm.$parent) return 'root'
  const isLayout = vm.$parent === vm.$root && !!vm.$root.$options.context
  if (isLayout) return `layout ${tagOf(vm)}`
}

/** Gives 0 the first time that a name is counted, then 1, and so on. */
export function nextCount(counts: Record<string, number>, name: string): number {
  counts[name] = name in counts ? counts[name] + 1 : 0
  return counts[name]
}

/** Earlier siblings count too, though they may never have asked for a key. The component itself comes last. */
function uncountedUpTo(vm: NuxtVm): NuxtVm[] {
  const siblings = vm.$parent.$children
  const uncounted = [vm]
  for (let i = siblings.lastIndexOf(vm) - 1; i >= 0 && !countedPlaces.has(siblings[i]); i--) {
    if (!fixedIdOf(siblings[i])) uncounted.push(siblings[i])
  }
  return uncounted.reverse()
}

/** The place among the siblings with one tag, in order of creation. A lazy sibling has another tag, and cannot shift it. */
function countPlace(vm: NuxtVm, parent: Identity): number {
  if (!countedPlaces.has(vm)) {
    for (const sibling of uncountedUpTo(vm)) {
      const place = nextCount(parent.counts, `<${tagOf(sibling)}`)
      countedPlaces.set(sibling, place)
      sendPlace(sibling, parent.id, place)
    }
  }
  return countedPlaces.get(vm)!
}

function childIdOf(vm: NuxtVm): string {
  const parent = identityOf(vm.$parent)
  const received = isTeleported(vm) ? undefined : receivePlace(vm, parent.id)
  const place = received === 'new' ? `new ${countPlace(vm, parent)}` : (received ?? countPlace(vm, parent))
  return `${parent.id}<${tagOf(vm)} ${place}`
}

function identityOf(vm: NuxtVm): Identity {
  if (!identities.has(vm)) identities.set(vm, { id: hash(fixedIdOf(vm) || childIdOf(vm)), counts: Object.create(null) })
  return identities.get(vm)!
}

/** Counts the calls of one name, or from one call site, in a component. */
export function countCall(vm: NuxtVm, name: string): number {
  return nextCount(identityOf(vm).counts, name)
}

export function instanceKey(vm: NuxtVm, name: string): string {
  return `${identityOf(vm).id}:${name}:${countCall(vm, name)}`
}
