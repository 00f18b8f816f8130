import type { VueMarks } from '../../runtimeContext/internals'
import type { AnyFunction } from '../../runtimeContext/language'
import { ownAmong } from '../state/lookup'
import type { Observer } from '../state/observer'

/** The observer of an object that was converted in place, as its accessors and methods see it. */
export interface Owner extends Observer {
  /** Makes a value that the object is about to hold reactive, as its mode allows. */
  convertChild(value: unknown): void
  /** Calls a method that changes the array, if its items have accessors. */
  mutate?(method: AnyFunction, args: IArguments): unknown
}

/** For our methods on arrays, whose `this` has an observer unless the method was borrowed. */
export function ownerOf(container: object): Owner | undefined {
  return ownAmong((container as VueMarks).__ob__) as Owner | undefined
}
