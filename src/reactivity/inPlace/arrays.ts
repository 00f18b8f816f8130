// The methods of a reactive array. No accessor runs on the array itself, so the reading methods track.

import { defineFallback, type AnyFunction } from '../../runtimeContext/language'
import { activeSub } from '../bridge/activeSub'
import { debugRead, debugWrite } from '../debug/hooks'
import { toRaw } from '../state/marks'
import { defineOverlay, methodsOf, type OverlayFiller } from '../state/overlay'
import { trackContents } from '../state/shapes'
import { ownerOf } from './owner'

export const ARRAY_MUTATORS = 'push pop shift unshift splice sort reverse fill copyWithin'
export const ARRAY_SEARCHES = 'includes indexOf lastIndexOf'

function trackArray(array: unknown[]): void {
  const sub = activeSub()
  const owner = sub && ownerOf(array)
  if (!owner) return
  trackContents(owner, sub)
  if (__DEV__) debugRead(sub, array, 'iterate', undefined)
}

/** Searches for an item, and failing that for the original that it is a readonly view of. */
export function searchEither(search: AnyFunction, array: unknown, args: IArguments): number | boolean {
  const found = search.apply(array, args as never)
  if (found !== false && found !== -1) return found
  const raw = toRaw(args[0])
  if (raw === args[0]) return found
  args[0] = raw
  return search.apply(array, args as never)
}

/** Any method that is not overridden again reads it all. */
export const trackArrayReads: OverlayFiller = (override, overlay, base) => {
  override(methodsOf(Array.prototype), (read) => {
    return function (this: unknown[]) {
      trackArray(this)
      return read.apply(this, arguments as never)
    }
  })
  // `JSON.stringify` calls no method, but looks for this one. It finds none, as other serialisers should.
  defineFallback(overlay, 'toJSON', function (this: unknown[]) {
    trackArray(this)
    return base.toJSON
  })
}

export const arrayOverlay = /*#__PURE__*/ defineOverlay((override, overlay, base) => {
  trackArrayReads(override, overlay, base)

  override(ARRAY_SEARCHES, (search) => {
    return function (this: unknown[]) {
      trackArray(this)
      return searchEither(search, this, arguments)
    }
  })

  override(ARRAY_MUTATORS, (mutate, name) => {
    const reorders = name === 'sort' || name === 'reverse'
    return function (this: unknown[]) {
      const owner = ownerOf(this)
      if (!owner) return mutate.apply(this, arguments as never)
      if (reorders) trackArray(this)
      const result = owner.mutate ? owner.mutate(mutate, arguments) : mutate.apply(this, arguments as never)
      // The arguments that are objects are the ones being inserted.
      for (let i = 0; i < arguments.length; i++) owner.convertChild(arguments[i])
      if (__DEV__) debugWrite([owner.shape], { target: this, type: 'set', key: 'length', newValue: this.length })
      owner.triggerShape()
      return result
    }
  })
})
