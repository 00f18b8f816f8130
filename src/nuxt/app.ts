// What the module's templates call. It is no public entry point.

import { onServerWatcher } from '../index'
import { currentRequest, hostFor, shared, type Request } from './host'
import { settle, writePayload } from './payload'
import type { SsrContext } from './types'

export { rootPlugin } from './globalSetup'
export { setHost } from './host'

function end(request: Request): void {
  const stops = request.stops || []
  request.stops = undefined
  for (const stop of stops) stop()
}

/** Wraps the server bundle's entry, so that all that a request runs can find that request. */
export function wrapServerEntry<App>(entry: (context: SsrContext) => Promise<App>): typeof entry {
  const storage = hostFor('The server entry').storage!

  onServerWatcher((stop) => {
    const request = currentRequest()
    if (!request) return
    if (request.stops) request.stops.push(stop)
    else stop()
    // One flush runs the watchers of all requests, in the context of whichever asked for it.
    return (run) => storage.run(request, run)
  })

  return (context) => {
    const request: Request = {
      context,
      cells: new Map(),
      readers: new Map(),
      fetchReaders: new Map(),
      pending: [],
      globalSetups: shared.globalSetups.slice(),
      stops: [],
    }
    // Not `run`: the renderer chains the render onto our promise from outside.
    storage.enterWith(request)
    // A render that fails tells nobody else.
    if (context.res && context.res.once) context.res.once('close', () => storage.run(request, () => end(request)))

    return entry(context)
      .then((app) => (context.redirected ? app : settle(request).then(() => app)))
      .then(
        (app) => {
          // Nuxt has assigned its own by now.
          const rendered = context.rendered
          context.rendered = () => {
            if (rendered) rendered(context)
            storage.run(request, () => {
              if (!context.redirected) writePayload(request)
              end(request)
            })
          }
          return app
        },
        (error) => {
          end(request)
          throw error
        },
      )
  }
}
