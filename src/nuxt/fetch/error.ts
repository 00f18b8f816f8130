// Turns what a fetch threw into `fetchState.error`.

import type { Data } from '../../index'
import { isOnServer } from '../host/host'
import { publicOutcome, publicResponse, withoutRequest } from '../secrets/outcomes'
import { isClientResponse } from '../secrets/shapes'
import { isObject } from '../kinds'
import { toSendable } from '../values/sendable'
import type { FetchError } from './types'

function fieldsOf(thrown: Data): Data {
  if (isClientResponse(thrown)) return publicResponse(thrown)
  const fields = withoutRequest(thrown)
  if (isClientResponse(fields.response)) fields.response = publicResponse(fields.response as Data)
  return fields
}

export function toFetchError(thrown: unknown): FetchError {
  const source = isObject(thrown) ? thrown : { message: String(thrown) }
  const own = fieldsOf(source)
  // A template may print the error, so on a server it is cut now, and not only when it is sent.
  const fields = (isOnServer() ? toSendable(publicOutcome(own)) : own) as Partial<FetchError>
  const { statusCode, status, response } = source as FetchError
  return {
    ...fields,
    message: fields.message || 'The fetch failed.',
    statusCode: statusCode || status || response?.status || response?.statusCode || 500,
  }
}
