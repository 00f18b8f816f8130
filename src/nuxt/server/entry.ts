// The life of one request on the server.

import type Vue from 'vue'
import { onServerWatcher } from '../../index'
import { app, requireHost } from '../host/host'
import { createRequest, endRequest, type RequestStorage, type ServerRequest } from '../host/request'
import type { SsrContext } from '../host/types'
import { settle } from '../payload/pending'
import { writePayload } from '../payload/send'
import { onRenderFailure } from './failures'

function tieWatchersToRequests(storage: RequestStorage): void {
  onServerWatcher((stop) => {
    const request = storage.getStore()
    if (!request) return
    if (request.hasEnded) stop()
    else request.stops.push(stop)
    // One flush runs the watchers of all requests, in the context of whichever asked for it.
    return (run) => storage.run(request, run)
  })
}

/** Call it once Nuxt's entry has resolved, since that assigns a `rendered` of its own. */
function finishAfterRender(request: ServerRequest, storage: RequestStorage): void {
  const { context } = request
  const nuxtRendered = context.rendered
  context.rendered = () => {
    nuxtRendered?.(context)
    storage.run(request, () => {
      if (!context.redirected) writePayload(request)
      endRequest(request)
    })
  }
}

/** Wraps the server bundle's entry, so that all that a request runs can find that request. */
export function wrapServerEntry(entry: (context: SsrContext) => Promise<Vue>): typeof entry {
  const storage = requireHost('The server entry').storage!
  tieWatchersToRequests(storage)

  return (context) => {
    const request = createRequest(context, app.session.globalSetups)
    const end = (): void => storage.run(request, () => endRequest(request))
    // Not `run`: the renderer chains the render onto our promise from outside.
    storage.enterWith(request)
    const response = context.res
    response?.once?.('close', end)

    return entry(context)
      .then((root) => (context.redirected ? root : settle(request).then(() => root)))
      .then(
        (root) => {
          finishAfterRender(request, storage)
          if (!response?.once) onRenderFailure(root, storage, end)
          return root
        },
        (error) => {
          end()
          throw error
        },
      )
  }
}
