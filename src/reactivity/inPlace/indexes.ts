// An accessor for each item of an array. Only `shallowReactive` gives those, as vca did, since they make an array slow.

import { defineAccessor, hasChanged } from '../../runtimeContext/language'
import { activeSub } from '../bridge/activeSub'
import { untracked } from '../bridge/bridge'
import { debugWrite } from '../debug/hooks'
import type { Owner } from './owner'

export function trackIndexes(array: unknown[], owner: Owner): void {
  /** True while a method moves items about. That counts as one write, however many setters it runs. */
  let isMutating = false

  function defineIndex(index: number): void {
    let item = untracked(() => array[index])
    const get = (): unknown => {
      const sub = !isMutating && activeSub()
      if (sub) owner.trackShape(sub)
      return item
    }
    defineAccessor(array, index, get, (newValue) => {
      const oldValue = item
      item = newValue
      if (isMutating || !hasChanged(newValue, oldValue)) return
      if (__DEV__) debugWrite([owner.shape], { target: array, type: 'set', key: String(index), newValue, oldValue })
      owner.triggerShape()
    })
  }

  function defineIndexesFrom(start: number): void {
    for (let i = start; i < array.length; i++) if (i in array) defineIndex(i)
  }

  defineIndexesFrom(0)
  owner.mutate = (method, args) => {
    const wasMutating = isMutating
    const oldLength = array.length
    isMutating = true
    try {
      return method.apply(array, args as never)
    } finally {
      isMutating = wasMutating
      defineIndexesFrom(oldLength)
    }
  }
}
