// Refs whose reads and writes are the user's own functions.

import { defineValue } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { activeSub } from '../bridge/activeSub'
import { debugRead, debugWrite } from '../debug/hooks'
import { link, Source, trigger } from '../graph/graph'
import { trackHanded } from '../state/shapes'
import type { Ref } from '../state/types'
import { BaseRef, ownValue } from './baseRef'

/** The two halves of a ref. */
export interface RefAccessors<T> {
  get(): T
  set?(value: T): void
}

/** Builds the two halves of a ref. `track` subscribes its present reader, and `trigger` notifies all its readers. */
export type CustomRefFactory<Value> = (track: Signal, trigger: Signal) => Required<RefAccessors<Value>>
type Signal = () => void

interface Workings<T> {
  accessors: RefAccessors<T>
  isReadonly: boolean
  source: Source | undefined
}

export class AccessorRef<T> extends BaseRef<T> {
  declare value: T
  /** Hidden, and so missing from a deep copy. */
  declare readonly _workings?: Workings<T>

  constructor(accessors: RefAccessors<T>, isReadonly: boolean, source?: Source) {
    super()
    defineValue(this, '_workings', { accessors, isReadonly, source })
    Object.defineProperty(this, 'value', VALUE)
  }

  get __v_isReadonly(): boolean {
    return !!this._workings && this._workings.isReadonly
  }

  protected _findSource(): Source | undefined {
    return this._workings && this._workings.source
  }
}

const VALUE = /*#__PURE__*/ ownValue<AccessorRef<unknown>>(
  function () {
    return trackHanded(this._workings!.accessors.get())
  },
  function (value) {
    const { accessors } = this._workings!
    if (accessors.set) accessors.set(value)
    else if (__DEV__) warn('A readonly ref was assigned, and the write was refused. Write to its source instead.')
  },
)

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
  const made = new AccessorRef(accessors, !!isReadonly)
  if (isComputed) defineValue(made, 'effect', true)
  return made
}
