// The rules of `watch` in the main entry, which are Vue 2's: `watch(list, …)` with `push` is everywhere.

import { isArray, isFunction } from '../../runtimeContext/language'
import { isLegacy } from '../../runtimeContext/settings'
import { reportSameObject } from '../debug/legacy'
import { observerOf } from '../state/lookup'
import { Mode } from '../state/mode'
import { hasNewShape, trackValue } from '../state/shapes'
import type { WatchRules } from './sourceWatcher'

export const classicRules: WatchRules = {
  follow(value, watcher) {
    const observer = observerOf(value)
    if (!observer) return
    if (observer.mode & Mode.Proxy) observer.trackShape(watcher)
    else trackValue(value, watcher)
  },

  isSameObjectNew(value, since, { source, vm }) {
    if (hasNewShape(value, since)) return true
    if (__DEV__ && isLegacy) reportSameObject('watch()', isFunction(source) ? source : undefined, vm)
    return isLegacy
  },

  // Programs read `old.length`.
  firstOldValue: (value) => (isArray(value) ? [] : undefined),
}
