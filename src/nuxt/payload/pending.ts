// The promises that a server waits for before it renders.

import { onServerPrefetch } from '../../index'
import { currentVm } from '../../integrations/currentVm'
import { appSession, currentRequest } from '../host/host'
import { logError } from '../host/log'
import type { ServerRequest } from '../host/request'

/** Holds the render up until a promise has settled. A rejection fails the request. */
export function waitFor(promise: Promise<unknown>): void {
  const request = currentRequest()
  if (!request) {
    appSession.pending.push(
      promise.catch((error) => logError('[vue2-composition] Loading data outside a request failed:', error)),
    )
    return
  }
  // It may be rejected before anything waits for it.
  promise.catch(() => {})
  request.pending.push(promise)
  if (currentVm()) onServerPrefetch(() => settle(request))
}

/** Waits for all that is pending, and for all that this starts in turn. */
export function settle(request: ServerRequest): Promise<void> {
  const awaited = request.pending.slice()
  return Promise.all(awaited.concat(appSession.pending)).then(() => {
    // Several hooks of one component may be waiting at once, and the first one removes them.
    const areStillListed = awaited.length > 0 && request.pending[0] === awaited[0]
    if (areStillListed) request.pending.splice(0, awaited.length)
    if (request.pending.length) return settle(request)
  })
}
