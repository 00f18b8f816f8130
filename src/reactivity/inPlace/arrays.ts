// The methods of a reactive array. No accessor runs on the array itself, so the reading methods track.

import { defineFallback, type AnyFunction } from '../../runtimeContext/language'
import { activeSub } from '../bridge/outlet'
import { debugRead, debugWrite } from '../debug/debug'
import { toRaw } from '../state/marks'
import { trackContents, triggerShape, type Observer } from '../state/observer'
import { methodsOf, type OverlayFiller } from './overlay'

type ReactiveArray = unknown[] & { __ob__?: Observer }

export const ARRAY_MUTATORS = 'push pop shift unshift splice sort reverse fill copyWithin'
export const ARRAY_SEARCHES = 'includes indexOf lastIndexOf'

function trackArray(array: ReactiveArray): void {
  const sub = activeSub()
  if (!sub || !array.__ob__) return
  trackContents(array.__ob__, sub)
  if (__DEV__) debugRead(sub, array, 'iterate', undefined)
}

/** Searches for an item, and failing that for the original that it is a readonly view of. */
export function searchEither(search: AnyFunction, array: unknown, args: IArguments): number | boolean {
  const found = search.apply(array, args as never)
  const raw = toRaw(args[0])
  if ((found !== false && found !== -1) || raw === args[0]) return found
  args[0] = raw
  return search.apply(array, args as never)
}

/** Any method that is not overridden again reads it all. */
export const trackArrayReads: OverlayFiller = (override, overlay, base) => {
  override(methodsOf(Array.prototype), (read) => {
    return function (this: ReactiveArray) {
      trackArray(this)
      return read.apply(this, arguments as never)
    }
  })
  // `JSON.stringify` calls no method, but looks for this one. It finds none, as other serialisers should.
  defineFallback(overlay, 'toJSON', function (this: ReactiveArray) {
    trackArray(this)
    return base.toJSON
  })
}

export function arrayMethods(convertItem: (item: unknown, owner: Observer) => void): OverlayFiller {
  return (override, overlay, base) => {
    trackArrayReads(override, overlay, base)

    override(ARRAY_SEARCHES, (search) => {
      return function (this: ReactiveArray) {
        trackArray(this)
        return searchEither(search, this, arguments)
      }
    })

    override(ARRAY_MUTATORS, (mutate, name) => {
      const reorders = name === 'sort' || name === 'reverse'
      return function (this: ReactiveArray) {
        const observer = this.__ob__
        if (reorders) trackArray(this)
        const result = mutate.apply(this, arguments as never)
        if (observer) {
          // The arguments that are objects are the ones being inserted.
          for (let i = 0; i < arguments.length; i++) convertItem(arguments[i], observer)
          if (__DEV__) debugWrite([observer.shape], { target: this, type: 'set', key: 'length', newValue: this.length })
          triggerShape(observer)
        }
        return result
      }
    })
  }
}
