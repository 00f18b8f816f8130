// The promises that a server waits for before it renders.

import { onServerPrefetch, type Data } from '../../index'
import { currentVm } from '../../integrations/currentVm'
import { app, currentRequest } from '../host/host'
import { logError } from '../host/log'
import type { ServerRequest } from '../host/request'
import { publicMessage } from '../secrets/message'
import { holdsRequest, isClientResponse } from '../secrets/shapes'
import { isObject } from '../kinds'

/** Nuxt answers a failed request with the message of its error, and with the error's `headers` as its own. */
function failRequest(thrown: unknown): never {
  const error: Data = isObject(thrown) ? thrown : { message: thrown }
  const message = typeof error.message === 'string' ? publicMessage(error.message) : error.message
  const hasForeignHeaders = isClientResponse(error) || (!!error.headers && holdsRequest(error))
  if (message === error.message && !hasForeignHeaders) throw thrown
  logError('[vue2-composition] Loading data failed:', thrown)
  throw Object.assign(new Error(message as string), { name: error.name || 'Error', statusCode: error.statusCode })
}

/** Holds the render up until a promise has settled. A rejection fails the request. */
export function waitFor(promise: Promise<unknown>): void {
  const request = currentRequest()
  if (!request) {
    app.session.pending.push(
      promise.catch((error) => logError('[vue2-composition] Loading data outside a request failed:', error)),
    )
    return
  }
  const awaited = promise.catch(failRequest)
  // It may be rejected before anything waits for it.
  awaited.catch(() => {})
  request.pending.push(awaited)
  if (currentVm()) onServerPrefetch(() => settle(request))
}

/** Waits for all that is pending, and for all that this starts in turn. */
export function settle(request: ServerRequest): Promise<void> {
  const awaited = request.pending.slice()
  return Promise.all(awaited.concat(app.session.pending)).then(() => {
    // Several hooks of one component may be waiting at once, and the first one removes them.
    const areStillListed = awaited.length > 0 && request.pending[0] === awaited[0]
    if (areStillListed) request.pending.splice(0, awaited.length)
    if (request.pending.length) return settle(request)
  })
}
