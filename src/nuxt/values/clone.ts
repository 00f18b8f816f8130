// The deep copy that keeps the start values of requests apart.

import { isRaw, isRef, ref, toRaw, type Ref } from '../../index'
import { copyContainer, type Copier } from './copyContainer'
import { isContainer, isVueInstance } from '../kinds'

export function isComputed(value: Ref): boolean {
  return !!(value as { effect?: unknown }).effect
}

/** Instances keep their class. Functions, computeds, Vue instances and what is marked raw are shared. */
export function cloneDeep<T>(root: T): T {
  const copier: Copier = { copies: new Map(), copyItem }

  function copyItem(item: unknown): unknown {
    const value = toRaw(item)
    if (isRef(value)) return isComputed(value) ? value : ref(copyItem(value.value))
    if (!isContainer(value) || isRaw(value) || isVueInstance(value)) return value
    return copier.copies.get(value) || copyContainer(value, Object.getPrototypeOf(value), copier)
  }

  return copyItem(root) as T
}
