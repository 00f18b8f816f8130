// Refs whose reads and writes are the user's own functions.

import { isObject } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { activeSub } from '../bridge/outlet'
import { debugRead, debugWrite } from '../debug/debug'
import { link, Source, trigger } from '../graph/graph'
import { trackValue } from '../state/observer'
import type { Ref } from '../state/types'
import { BaseRef } from './baseRef'

/** The two halves of a ref. */
export interface RefAccessors<T> {
  get(): T
  set?(value: T): void
}

/** Builds a ref from the functions that subscribe its reader and notify its readers. */
export type CustomRefFactory<T> = (track: () => void, trigger: () => void) => { get: () => T; set: (value: T) => void }

export class AccessorRef<T> extends BaseRef<T> {
  constructor(
    private readonly _accessors: RefAccessors<T>,
    readonly __v_isReadonly: boolean,
    readonly _source?: Source,
  ) {
    super()
  }

  get value(): T {
    const value = this._accessors.get()
    const sub = isObject(value) && activeSub()
    if (sub) trackValue(value, sub)
    return value
  }

  set value(value: T) {
    if (this._accessors.set) this._accessors.set(value)
    else if (__DEV__) warn('A readonly ref was assigned, and the write was refused. Write to its source instead.')
  }
}

/** Makes a ref that decides for itself when to track and when to trigger, as for debouncing. */
export function customRef<T>(factory: CustomRefFactory<T>): Ref<T> {
  const source = new Source()
  let made: Ref<T> | undefined = undefined
  const accessors = factory(
    () => {
      const sub = activeSub()
      if (sub) link(source, sub)
      if (__DEV__ && sub) debugRead(sub, made!, 'get', 'value')
    },
    () => {
      if (__DEV__) debugWrite([source], { target: made!, type: 'set', key: 'value' })
      trigger(source)
    },
  )
  return (made = new AccessorRef(accessors, false, source))
}

/** Makes a ref from a getter and a setter, with no tracking of its own. */
export function createRef<T>(accessors: RefAccessors<T>, isReadonly?: boolean, isComputed?: boolean): Ref<T> {
  const made: Ref<T> & { effect?: true } = new AccessorRef(accessors, !!isReadonly)
  if (isComputed) made.effect = true
  return made
}
