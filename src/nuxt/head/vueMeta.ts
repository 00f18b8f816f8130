// Hands a component's head to vue-meta 2.4, through that library's private fields.

import { nextTick, onActivated, onDeactivated, onMounted, onUnmounted, watch, type Data } from '../../index'
import type { NuxtRoot, NuxtVm } from '../host/types'
import { mergeHeads } from './merge'

/** The roots whose head will be refreshed in the next tick. */
const dueRoots = /*#__PURE__*/ new Set<NuxtRoot>()

/** vue-meta passes the title to `String#replace`, which would take `$&` in it for a pattern. */
function protectTitle(vm: NuxtVm, head: Data): Data {
  if (typeof head.title !== 'string' || head.title.indexOf('$') < 0) return head
  let template = head.titleTemplate
  for (let ancestor = vm.$parent; ancestor && template === undefined; ancestor = ancestor.$parent) {
    template = ((ancestor.$metaInfo || ancestor.$options.head || {}) as Data).titleTemplate
  }
  const goesThroughReplace = typeof template === 'string' && template !== '' && template !== '%s'
  return goesThroughReplace ? { ...head, title: head.title.replace(/\$/g, '$$$$') } : head
}

export function refreshSoon(root: NuxtRoot): void {
  // Before the mount it would double the server's tags.
  if (!root._isMounted || !root.$meta || dueRoots.has(root)) return
  dueRoots.add(root)
  nextTick(() => {
    try {
      root.$meta!().refresh()
    } finally {
      // Not sooner: the refresh reads the head, which may ask for another.
      dueRoots.delete(root)
    }
  })
}

/** vue-meta looks for a head in `beforeCreate` only. This does for one component what it would have done. */
export function addToVueMeta(vm: NuxtVm, layers: () => Data[]): void {
  const option = vm.$options.head
  const readOption = (): Data | undefined => (typeof option === 'function' ? option.call(vm) : option)
  const read = (): Data => protectTitle(vm, mergeHeads([readOption()].concat(layers())))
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
