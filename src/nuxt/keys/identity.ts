// Automatic keys, which must come out the same on the server and in the browser.

import type { Data } from '../../index'
import type { NuxtVm } from '../host/types'
import { hash } from './hash'

interface Identity {
  id: string
  /** How many children, and how many calls, have had each name. */
  counts: Record<string, number>
}

const identities = /*#__PURE__*/ new WeakMap<NuxtVm, Identity>()

function tagOf(vm: NuxtVm): string {
  return vm.$vnode?.componentOptions!.tag || vm.$options.name || vm.$options._scopeId || ''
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

function register(vm: NuxtVm, id: string): void {
  identities.set(vm, { id: hash(id), counts: Object.create(null) })
}

/** Earlier siblings count too, though they may never have asked for a key. The component itself comes last. */
function uncountedUpTo(vm: NuxtVm): NuxtVm[] {
  const siblings = vm.$parent.$children
  const uncounted = [vm]
  for (let i = siblings.lastIndexOf(vm) - 1; i >= 0; i--) {
    if (fixedIdOf(siblings[i])) continue
    if (identities.has(siblings[i])) break
    uncounted.push(siblings[i])
  }
  return uncounted.reverse()
}

/** The parent's id, the tag, and the place among siblings with that tag. A lazy sibling cannot shift that. */
function registerChild(vm: NuxtVm): void {
  const parent = identityOf(vm.$parent)
  for (const sibling of uncountedUpTo(vm)) {
    const tag = `<${tagOf(sibling)}`
    register(sibling, `${parent.id}${tag} ${nextCount(parent.counts, tag)}`)
  }
}

function identityOf(vm: NuxtVm): Identity {
  if (!identities.has(vm)) {
    const fixedId = fixedIdOf(vm)
    if (fixedId) register(vm, fixedId)
    else registerChild(vm)
  }
  return identities.get(vm)!
}

/** Counts the calls of one name, or from one call site, in a component. */
export function countCall(vm: NuxtVm, name: string): number {
  return nextCount(identityOf(vm).counts, name)
}

export function instanceKey(vm: NuxtVm, name: string): string {
  return `${identityOf(vm).id}:${name}:${countCall(vm, name)}`
}

/** Only a component that takes over the server's DOM may take the server's values. */
export function isHydrating(vm: NuxtVm): boolean {
  return !vm.$parent || !!vm.$vnode?.elm
}
