// The rules of `watch` in the main entry, which are Vue 2's: `watch(list, …)` with `push` is everywhere.

import { isArray, isFunction } from '../../runtimeContext/language'
import { settings } from '../../runtimeContext/settings'
import { reportSameObject } from '../debug/legacy'
import { isRef } from '../state/isRef'
import { observerOf } from '../state/lookup'
import { isReactive, isShallow } from '../state/marks'
import { Mode } from '../state/mode'
import { hasNewShape, trackValue } from '../state/shapes'
import type { WatchRules } from './sourceWatcher'

function isReportedByComputed(source: unknown, value: object): boolean {
  return isRef(source) && 'effect' in source && !isReactive(value)
}

export const classicRules: WatchRules = {
  isShallow,

  follow(value, watcher) {
    const observer = observerOf(value)
    if (!observer) return
    if (observer.mode & Mode.Proxy) observer.trackShape(watcher)
    else trackValue(value, watcher)
  },

  isSameObjectNew(value, since, watcher) {
    if (hasNewShape(value, since)) return true
    if (__DEV__ && settings.legacy && !isReportedByComputed(watcher.source, value)) {
      reportSameObject('watch()', value, isFunction(watcher.source) ? watcher.source : undefined, watcher.vm)
    }
    return settings.legacy
  },

  // Programs read `old.length`.
  firstOldValue: (value) => (isArray(value) ? [] : undefined),
}
