// The methods of a reactive array. No accessor runs on the array itself, so the reading methods track.

import { defineAccessor, defineFallback, hasChanged, type AnyFunction } from '../../runtimeContext/language'
import { activeSub } from '../bridge/activeSub'
import { untracked } from '../bridge/bridge'
import { debugRead, debugWrite } from '../debug/hooks'
import { toRaw } from '../state/marks'
import { Mode } from '../state/mode'
import { defineOverlay, methodsOf, type OverlayFiller } from '../state/overlay'
import { trackContents } from '../state/shapes'
import { ownerOf, type Owner } from './owner'

export const ARRAY_MUTATORS = 'push pop shift unshift splice sort reverse fill copyWithin'
export const ARRAY_SEARCHES = 'includes indexOf lastIndexOf'

/** The array whose method is moving items about. That counts as one write, however many setters it runs. */
let mutating: unknown[] | undefined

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
      const result =
        owner.mode & Mode.Indexed
          ? mutateIndexed(this, owner, mutate, arguments)
          : mutate.apply(this, arguments as never)
      // The arguments that are objects are the ones being inserted.
      for (let i = 0; i < arguments.length; i++) owner.convertChild(arguments[i])
      if (__DEV__) debugWrite([owner.shape], { target: this, type: 'set', key: 'length', newValue: this.length })
      owner.triggerShape()
      return result
    }
  })
})

function mutateIndexed(array: unknown[], owner: Owner, mutate: AnyFunction, args: IArguments): unknown {
  const outer = mutating
  const oldLength = array.length
  mutating = array
  try {
    return mutate.apply(array, args as never)
  } finally {
    mutating = outer
    defineIndexes(array, owner, oldLength)
  }
}

/** Gives each item from `start` on an accessor. Only `shallowReactive` does, as vca did: it makes an array slow. */
export function defineIndexes(array: unknown[], owner: Owner, start: number): void {
  for (let i = start; i < array.length; i++) if (i in array) defineIndex(array, owner, i)
}

function defineIndex(array: unknown[], owner: Owner, index: number): void {
  let item = untracked(() => array[index])
  const get = (): unknown => {
    const sub = mutating !== array && activeSub()
    if (sub) owner.trackShape(sub)
    return item
  }
  defineAccessor(array, index, get, (newValue) => {
    const oldValue = item
    item = newValue
    if (mutating === array || !hasChanged(newValue, oldValue)) return
    if (__DEV__) debugWrite([owner.shape], { target: array, type: 'set', key: String(index), newValue, oldValue })
    owner.triggerShape()
  })
}
