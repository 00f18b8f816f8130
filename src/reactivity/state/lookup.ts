// Finds the observer of a value. Any value may come here, such as a catch-all Proxy or a window of
// another origin, so nothing is read from it that it does not say it has.

import { ownField } from '../../runtimeContext/copies'
import type { DepLike, VueMarks } from '../../runtimeContext/internals'
import { hasOwn, isObject } from '../../runtimeContext/language'
import { inletOf } from '../bridge/inlet'
import type { Source } from '../graph/graph'
import type { Mode } from './mode'
import { Observer, type FoundObserver } from './observer'

const COMPANION = /*#__PURE__*/ ownField('observer')

/** Our record of an object that Vue observes, or that belongs to another copy of this plugin. */
export class ForeignObserver extends Observer {
  readonly source: object | undefined
  readonly replaced: FoundObserver

  constructor(value: object, found: FoundObserver) {
    super(value, found.mode || 0)
    this.source = found.source
    this.replaced = found
  }

  get dep(): DepLike {
    return this.replaced.dep
  }

  getShape(): Source {
    return (this.shape ||= inletOf(this.dep))
  }
}

/** What an object has at `__ob__`, whoever put it there. */
export function findObserver(value: object): FoundObserver | undefined {
  try {
    if (!('__ob__' in value)) return undefined
    const found = (value as VueMarks).__ob__
    const isInherited = found!.value !== value && !hasOwn(value, '__ob__')
    return isInherited ? undefined : found
  } catch {
    return undefined
  }
}

/** Our own observer among those that have replaced each other on one object. */
export function ownAmong(found: FoundObserver | undefined): Observer | undefined {
  while (found !== undefined && !(found instanceof Observer)) found = found.replaced
  return found
}

export function observerOf(value: unknown): Observer | undefined {
  const found = isObject(value) ? findObserver(value) : undefined
  if (found === undefined || found instanceof Observer) return found
  return /*#__NOINLINE__*/ companionOf(value as object, found)
}

function companionOf(value: object, found: FoundObserver): Observer | undefined {
  // A Proxy may make up whatever it is asked for.
  if (!isObject(found) || typeof found.vmCount !== 'number') return
  const fields = found as unknown as Record<symbol, Observer | undefined>
  return (fields[COMPANION] ||= ownAmong(found) || new ForeignObserver(value, found))
}

export function hasMode(value: unknown, mode: Mode): boolean {
  const observer = observerOf(value)
  return observer !== undefined && (observer.mode & mode) !== 0
}
