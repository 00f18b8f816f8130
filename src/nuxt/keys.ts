// Automatic keys, which must come out the same on the server and in the browser.

import type { Data } from '../index'
import type { NuxtVm } from './types'

/** The build calls a composable with this as its `this`, so that its arguments stay as they are. */
export type CallSite = { autoKey?: string } | void

interface Identity {
  id: string
  /** How many children, and how many calls, have had each name. */
  counts: Record<string, number>
}

let identities: WeakMap<NuxtVm, Identity> | undefined

export function siteKey(site: CallSite): string | undefined {
  return site ? site.autoKey : undefined
}

/** A short name for any text: two rounds of FNV-1a. */
export function hash(text: string): string {
  return [0x811c9dc5, 0x9e3779b9]
    .map((state) => {
      for (let i = 0; i < text.length; i++) {
        state ^= text.charCodeAt(i)
        state = (state + (state << 1) + (state << 4) + (state << 7) + (state << 8) + (state << 24)) | 0
      }
      return (state >>> 0).toString(36)
    })
    .join('')
}

function tagOf(vm: NuxtVm): string {
  return (vm.$vnode && vm.$vnode.componentOptions!.tag) || vm.$options.name || vm.$options._scopeId || ''
}

/** The root, a layout and a routed page start afresh, so that their ids do not depend on earlier pages. */
function fixedIdOf(vm: NuxtVm): string | undefined {
  const data = vm.$vnode && (vm.$vnode.data as { routerView?: boolean; routerViewDepth: number })
  if (data && data.routerView) {
    const record = vm.$route.matched[data.routerViewDepth]
    const views: Data = record ? record.components : {}
    return `page ${data.routerViewDepth} ${Object.keys(views).filter((name) => views[name] === vm.constructor)}`
  }
  if (!vm.$parent) return 'root'
  if (vm.$parent === vm.$root && vm.$root.$options.context) return `layout ${tagOf(vm)}`
}

/** Gives 0 the first time that a name is counted, then 1, and so on. */
export function nextCount(counts: Record<string, number>, name: string): number {
  return (counts[name] = name in counts ? counts[name] + 1 : 0)
}

/** The parent's id, the tag, and the place among siblings with that tag. A lazy sibling cannot shift that. */
function identityOf(vm: NuxtVm): Identity {
  const known = (identities ||= new WeakMap<NuxtVm, Identity>())
  const register = (target: NuxtVm, id: string): unknown =>
    known.set(target, { id: hash(id), counts: Object.create(null) })
  if (known.has(vm)) return known.get(vm)!

  const fixedId = fixedIdOf(vm)
  if (fixedId) {
    register(vm, fixedId)
  } else {
    // Earlier siblings count too, though they may never have asked.
    const parent = identityOf(vm.$parent)
    const siblings = vm.$parent.$children
    const waiting = [vm]
    for (let i = siblings.lastIndexOf(vm) - 1; i >= 0; i--) {
      if (fixedIdOf(siblings[i])) continue
      if (known.has(siblings[i])) break
      waiting.push(siblings[i])
    }
    for (const sibling of waiting.reverse()) {
      const tag = `<${tagOf(sibling)}`
      register(sibling, `${parent.id}${tag} ${nextCount(parent.counts, tag)}`)
    }
  }
  return known.get(vm)!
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
  return !vm.$parent || !!(vm.$vnode && vm.$vnode.elm)
}
