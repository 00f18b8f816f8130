// Joins the layers of a component's head, and hands the result to vue-meta.

import { nextTick, onActivated, onDeactivated, onMounted, onUnmounted, watch, type Data } from '../index'
import { isPlainObject } from './copy'
import type { NuxtRoot, NuxtVm } from './types'

const dueRoots: NuxtRoot[] = []

/** A later layer wins. Lists are joined, and there a later tag replaces an earlier one with its `hid`. */
export function mergeHeads(layers: (Data | undefined)[]): Data {
  const head: Data = {}
  for (const layer of layers) {
    for (const key of Object.keys(layer || {})) {
      const earlier = head[key]
      const later = layer![key]
      if (later === undefined || key === '__proto__') continue
      if (Array.isArray(earlier) && Array.isArray(later)) {
        const isReplaced = (tag: Data): boolean =>
          !!tag && !!tag.hid && later.some((other) => other && other.hid === tag.hid)
        head[key] = earlier.filter((tag) => !isReplaced(tag)).concat(later)
      } else {
        head[key] = isPlainObject(earlier) && isPlainObject(later) ? { ...earlier, ...later } : later
      }
    }
  }
  return head
}

/** vue-meta passes the title to `String#replace`, which would take `$&` in it for a pattern. */
function protectTitle(vm: NuxtVm, head: Data): Data {
  if (typeof head.title !== 'string' || head.title.indexOf('$') < 0) return head
  let template = head.titleTemplate
  for (let ancestor = vm.$parent; ancestor && template === undefined; ancestor = ancestor.$parent) {
    template = ((ancestor.$metaInfo || ancestor.$options.head || {}) as Data).titleTemplate
  }
  const isReplaced = typeof template === 'string' && template && template !== '%s'
  return isReplaced ? { ...head, title: head.title.replace(/\$/g, '$$$$') } : head
}

function refreshSoon(root: NuxtRoot): void {
  // Before the mount it would double the server's tags, and vue-meta refreshes after it anyway.
  if (!root._isMounted || !root.$meta || dueRoots.indexOf(root) >= 0) return
  dueRoots.push(root)
  nextTick(() => dueRoots.shift()!.$meta!().refresh())
}

/** vue-meta looks for a head in `beforeCreate` only. This does for one component what it would have done. */
export function enrol(vm: NuxtVm, layers: () => Data[]): void {
  const option = vm.$options.head
  const read = (): Data =>
    protectTitle(vm, mergeHeads([typeof option === 'function' ? option.call(vm) : option].concat(layers())))
  vm.$options.head ||= {}
  Object.defineProperty(vm, '$metaInfo', { get: read, configurable: true })
  vm._vueMeta ||= true
  for (let ancestor = vm.$parent; ancestor && ancestor._vueMeta === undefined; ancestor = ancestor.$parent) {
    ancestor._vueMeta = false
  }

  const refresh = (): void => refreshSoon(vm.$root)
  for (const register of [onMounted, onActivated, onDeactivated, onUnmounted]) register(refresh)
  // An `init` may read what the rest of setup() has yet to define.
  onMounted(() => watch(layers, refresh))
}
