// For libraries that call their users' functions, and want errors to go the way of Vue's own.

import { vmOf } from '../../component/instance'
import { reportError, reportRejection } from '../../reactivity/bridge/errors'
import { isArray, type AnyFunction } from '../../runtimeContext/language'
import type { ComponentInternalInstance } from '../types/instance'

type Owner = ComponentInternalInstance | null | undefined
/** What was running. Vue 3 passes a code here, and its error handlers get a description. */
type Source = string | number

const vmOfOwner = (owner: Owner): ReturnType<typeof vmOf> | undefined => (owner ? vmOf(owner) : undefined)

/** Sends an error to the `errorCaptured` hooks above a component, and then to the error handler. */
export function handleError(error: unknown, owner: Owner, source: Source): void {
  reportError(error, vmOfOwner(owner), String(source))
}

/** Calls a function, and gives what it throws to `handleError`. */
export function callWithErrorHandling(fn: AnyFunction, owner: Owner, source: Source, args: unknown[] = []): any {
  try {
    return fn(...args)
  } catch (error) {
    return handleError(error, owner, source)
  }
}

/** Calls a function or each of a list, and gives what they throw or reject with to `handleError`. */
export function callWithAsyncErrorHandling(
  fn: AnyFunction | AnyFunction[],
  owner: Owner,
  source: Source,
  args?: unknown[],
): any {
  if (isArray(fn)) return fn.map((each) => callWithAsyncErrorHandling(each, owner, source, args))
  const result: unknown = callWithErrorHandling(fn, owner, source, args)
  reportRejection(result, vmOfOwner(owner), String(source))
  return result
}
