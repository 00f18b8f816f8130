import { watchBy, type watch as classicWatch } from '../../apis/watch'
import type { WatchCallback, WatchHandle, WatchOptions } from '../../apis/watchTypes'
import type { WatchRules } from '../../reactivity/effects/sourceWatcher'
import { hasMode } from '../../reactivity/state/lookup'
import { Mode } from '../../reactivity/state/mode'
import { noop } from '../../runtimeContext/language'

const vue3Rules: WatchRules = {
  // Props are shallow in Vue 3, so what happens inside one of them is no change.
  isShallow: (source) => hasMode(source, Mode.Shallow | Mode.Props),
  // Only another value is a change.
  follow: noop,
  isSameObjectNew: () => false,
  firstOldValue: noop,
}

/**
 * Calls back when a ref, the result of a getter or any of several sources changes, or when anything inside a
 * reactive object does. A `push` to the array in a ref needs `deep`.
 */
export const watch = function watch(source: unknown, callback: WatchCallback, options?: WatchOptions): WatchHandle {
  return watchBy(vue3Rules, source, callback, options)
} as typeof classicWatch
