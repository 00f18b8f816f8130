// What the browser may see of an object that is more than plain data.

import type { Data } from '../../index'
import { isHeadersInstance, publicHeaders } from '../secrets/headers'
import { publicOutcome, publicResponse } from '../secrets/outcomes'
import { holdsRequest, isClientRequest, isClientResponse, isOutcome } from '../secrets/shapes'
import { isError, isPlainObject, isSameValue, isStream, isVueInstance } from '../kinds'

/** An error may choose its fields with `toJSON`. That of a client's error gives the request, and not the response. */
function publicError(error: Data): unknown {
  if (typeof error.toJSON !== 'function' || holdsRequest(error)) return { name: error.name, ...publicOutcome(error) }
  const chosen: unknown = error.toJSON()
  return isPlainObject(chosen) ? publicOutcome(chosen) : publicOutcome({ message: chosen }).message
}

function publicData(data: Data): Data {
  if (!isOutcome(data)) return data
  const form = publicOutcome(data)
  return Object.keys(data).every((key) => key in form && isSameValue(form[key], data[key])) ? data : form
}

/** Returns the data that stands for an object, or the object itself if it has no such form. */
export function publicFormOf(value: Data): unknown {
  // These come before `toJSON`, through which clients give their requests away.
  if (isClientResponse(value)) return publicResponse(value)
  if (isHeadersInstance(value)) return publicHeaders(value)
  if (isError(value)) return publicError(value)
  if (isVueInstance(value) || isStream(value) || isClientRequest(value)) return value
  const { toJSON } = value
  if (isPlainObject(value)) return publicData(value)
  return typeof toJSON === 'function' ? toJSON.call(value) : value
}
