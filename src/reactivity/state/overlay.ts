// Arrays and collections become reactive in place by a prototype of ours, slipped in above their own.

import { defineValue, isFunction, type AnyFunction, type Data } from '../../runtimeContext/language'

/** Makes a prototype above `base`, and lets `fill` override its methods. */
export type OverlayFiller = (override: Override, overlay: object, base: Data) => void
/** Overrides those of the named methods that exist. `wrap` gets the original and its name. */
export type Override = (names: string, wrap: (original: AnyFunction, name: string) => AnyFunction) => void

/** Names the methods of a built-in prototype, so that those which are new to the language are covered too. */
export function methodsOf(prototype: object): string {
  const names = Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor' && name !== 'size')
  return names.join(' ') + ' @@iterator'
}

/** Returns a function that gives the overlay for a prototype, so that subclasses keep their methods. */
export function defineOverlay(fill: OverlayFiller): (base: object) => object {
  const overlays = new WeakMap<object, object>()
  return (base) => {
    let overlay = overlays.get(base)
    if (!overlay) overlays.set(base, (overlay = createOverlay(base as Data, fill)))
    return overlay
  }
}

function createOverlay(base: Data, fill: OverlayFiller): object {
  const overlay = Object.create(base) as object
  const override: Override = (names, wrap) => {
    names.split(' ').forEach((name) => {
      const key = (name !== '@@iterator' ? name : typeof Symbol === 'function' && Symbol.iterator) as string
      const original = base[key]
      if (isFunction(original)) defineValue(overlay, key, wrap(original, name))
    })
  }
  fill(override, overlay, base)
  return overlay
}
