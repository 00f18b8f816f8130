// What the browser may see of an object that is more than plain data.

import type { Data } from '../../index'
import { isHttpError, isHttpHeaders, isHttpResponse, publicError, publicHeaders, publicResponse } from './http'
import { isError, isPlainObject, isStream, isVueInstance } from './kinds'

/** Returns the data that stands for an object, or the object itself if it has no such form. */
export function publicFormOf(value: Data): unknown {
  // These come before `toJSON`, through which axios and superagent give their requests away.
  if (isHttpResponse(value)) return publicResponse(value)
  if (isHttpHeaders(value)) return publicHeaders(value)
  if (isHttpError(value)) return publicError(value)
  const hasNoForm: boolean = isPlainObject(value) || isVueInstance(value) || isStream(value)
  if (hasNoForm) return value
  if (typeof value.toJSON === 'function') return value.toJSON()
  return isError(value) ? { name: value.name, ...publicError(value) } : value
}
