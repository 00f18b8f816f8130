// The methods of readonly views of arrays and collections: reads go to the source, and writes nowhere.

import { defineHiddenAccessor, type AnyFunction, type Data } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { ARRAY_MUTATORS, ARRAY_SEARCHES, searchEither, trackArrayReads } from '../inPlace/arrays'
import { storedKey } from '../inPlace/collections'
import { defineOverlay, methodsOf } from '../inPlace/overlay'

interface View {
  __ob__: { viewed: Data; show(value: unknown): unknown }
}

export function refuse(what: string): void {
  warn(`${what} was refused, because its target is a readonly view. Change the source instead.`)
}

export const arrayViewOverlay = /*#__PURE__*/ defineOverlay((override, overlay, base) => {
  trackArrayReads(override, overlay, base)
  override(ARRAY_SEARCHES, (_, name) => {
    return function (this: View) {
      const source = this.__ob__.viewed
      return searchEither(source[name] as AnyFunction, source, arguments)
    }
  })
  override(ARRAY_MUTATORS, (_, name) => {
    return function (this: unknown[]) {
      if (__DEV__) refuse(`${name}()`)
      if (name === 'push' || name === 'unshift') return this.length
      if (name !== 'pop' && name !== 'shift') return name === 'splice' ? [] : this
    }
  })
})

export const collectionViewOverlay = /*#__PURE__*/ defineOverlay((override, overlay, base) => {
  const sourceOf = (view: View): Record<string, AnyFunction> => view.__ob__.viewed as Record<string, AnyFunction>

  override(methodsOf(Set.prototype), (_, name) => {
    return function (this: View, other: unknown) {
      return sourceOf(this)[name](other)
    }
  })
  override('get has', (_, name) => {
    return function (this: View, key: unknown) {
      const source = sourceOf(this)
      return this.__ob__.show(source[name](storedKey(source.has, source, key)))
    }
  })
  override('forEach', () => {
    return function (this: View, callback: AnyFunction, self: unknown) {
      const observer = this.__ob__
      sourceOf(this).forEach((value: unknown, key: unknown) => {
        callback.call(self, observer.show(value), observer.show(key), this)
      })
    }
  })
  override('keys values entries @@iterator', (_, name) => {
    const method = name !== '@@iterator' ? name : base.get ? 'entries' : 'values'
    return function (this: View) {
      const show = (value: unknown): unknown => this.__ob__.show(value)
      const inner: Iterator<unknown> = sourceOf(this)[method]()
      // The iterator prototype brings `Symbol.iterator` and the helpers.
      const iterator: Iterator<unknown> = Object.create(Object.getPrototypeOf(Object.getPrototypeOf(inner)))
      iterator.next = () => {
        const step = inner.next()
        step.value = method === 'entries' && !step.done ? (step.value as unknown[]).map(show) : show(step.value)
        return step
      }
      return iterator
    }
  })
  override('set add delete clear getOrInsert getOrInsertComputed', (_, name) => {
    return function (this: View) {
      if (__DEV__) refuse(`${name}()`)
      if (name === 'set' || name === 'add') return this
      if (name === 'delete') return false
    }
  })
  if ('size' in base) {
    defineHiddenAccessor(overlay, 'size', function (this: View) {
      return sourceOf(this).size
    })
  }
})
