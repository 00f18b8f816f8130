// The methods of a readonly Map, Set, WeakMap or WeakSet, of either kind: reads go to the source, and writes nowhere.

import { defineHiddenAccessor, type AnyFunction } from '../../runtimeContext/language'
import { builtInOf, mapIterator, type CollectionMethods } from './collectionSources'
import { observerOf } from './lookup'
import { toRaw } from './marks'
import type { Observer } from './observer'
import { defineOverlay, methodsOf } from './overlay'
import { refuseWrite } from './warnings'

/** The observer of a readonly view. */
export interface Viewer extends Observer {
  /** What a reader of the view gets for a value of the source. */
  show(value: unknown, key?: PropertyKey): unknown
}

function viewerOf(view: object): Viewer {
  return observerOf(view) as Viewer
}

function sourceOf(view: object): CollectionMethods {
  return viewerOf(view).source as CollectionMethods
}

/** The form in which a collection holds a key that may be a view. */
function storedKey(collection: object, key: unknown): unknown {
  const raw = toRaw(key)
  return raw === key || builtInOf(collection).has.call(collection, key) ? key : raw
}

export const collectionViewOverlay = /*#__PURE__*/ defineOverlay((override, overlay, base) => {
  override(methodsOf(Set.prototype), (_, name) => {
    return function (this: object, other: unknown) {
      return sourceOf(this)[name](other)
    }
  })
  override('get has', (_, name) => {
    return function (this: object, key: unknown) {
      const source = sourceOf(this)
      const args = [storedKey(toRaw(source), key)].concat(Array.prototype.slice.call(arguments, 1))
      return viewerOf(this).show(source[name](...args))
    }
  })
  override('forEach', () => {
    return function (this: object, callback: AnyFunction, self: unknown) {
      const observer = viewerOf(this)
      sourceOf(this).forEach((value: unknown, key: unknown) => {
        callback.call(self, observer.show(value), observer.show(key), this)
      })
    }
  })
  override('keys values entries @@iterator', (_, name) => {
    const method = name !== '@@iterator' ? name : base.get ? 'entries' : 'values'
    return function (this: object) {
      const show = (value: unknown): unknown => viewerOf(this).show(value)
      return mapIterator(
        sourceOf(this)[method](),
        method === 'entries' ? (entry) => (entry as unknown[]).map(show) : show,
      )
    }
  })
  override('set add delete clear getOrInsert getOrInsertComputed', (_, name) => {
    return function (this: object) {
      if (__DEV__) refuseWrite(`${name}()`)
      if (name === 'set' || name === 'add') return this
      if (name === 'delete') return false
    }
  })
  if ('size' in base) {
    defineHiddenAccessor(overlay, 'size', function (this: object) {
      return sourceOf(this).size
    })
  }
})
