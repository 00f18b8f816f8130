// The methods of a readonly view of an array: reads go to the source, and writes nowhere.

import type { AnyFunction } from '../../runtimeContext/language'
import { ARRAY_MUTATORS, ARRAY_SEARCHES, searchEither, trackArrayReads } from '../inPlace/arrays'
import { observerOf } from '../state/lookup'
import { defineOverlay } from '../state/overlay'
import { refuseWrite } from '../state/warnings'

export const arrayViewOverlay = /*#__PURE__*/ defineOverlay((override, overlay, base) => {
  trackArrayReads(override, overlay, base)
  override(ARRAY_SEARCHES, (_, name) => {
    return function (this: object) {
      const source = observerOf(this)!.source as Record<string, AnyFunction>
      return searchEither(source[name], source, arguments)
    }
  })
  override(ARRAY_MUTATORS, (_, name) => {
    return function (this: unknown[]) {
      if (__DEV__) refuseWrite(`${name}()`)
      if (name === 'push' || name === 'unshift') return this.length
      if (name !== 'pop' && name !== 'shift') return name === 'splice' ? [] : this
    }
  })
})
