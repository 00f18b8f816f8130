// Runs a component's fetches, and keeps its `fetchState`.

import { nextTick, type Data } from '../../index'
import { isOnServer } from '../host/host'
import { logError } from '../host/log'
import type { NuxtVm } from '../host/types'
import { attempt } from '../values/attempt'
import { isHttpResponse, publicError, publicResponse } from '../values/http'
import { isObject } from '../values/kinds'
import { toSendable } from '../values/sendable'
import type { FetchCallback, FetchError, FetchState } from './types'

/** A template may print it, so it must hold nothing of a request even before it is sent. */
function toFetchError(thrown: any): FetchError {
  if (!isObject(thrown)) return { message: String(thrown), statusCode: 500 }
  const fields = isHttpResponse(thrown) ? publicResponse(thrown) : publicError(thrown)
  const { message, statusCode, status, response } = thrown as FetchError
  return {
    // On a server the same goes for what is deeper, such as a `cause`.
    ...(isOnServer() ? (toSendable(fields) as Data) : fields),
    message: message || 'The fetch failed.',
    statusCode: statusCode || status || response?.status || 500,
  }
}

function runCallbacks(vm: NuxtVm, callbacks: FetchCallback[]): Promise<unknown[]> {
  const errors: unknown[] = []
  const work = callbacks.map((callback) => attempt(() => callback(vm)).catch((error) => errors.push(error)))
  const delay = !isOnServer() && vm.$options.fetchDelay
  if (delay) work.push(new Promise((resolve) => setTimeout(resolve, delay)))
  return Promise.all(work).then(() => errors)
}

/** Returns the function that runs all callbacks side by side, or joins the run that is under way. */
export function createFetch(vm: NuxtVm, callbacks: FetchCallback[], state: FetchState): () => Promise<void> {
  const root = vm.$root
  let running: Promise<void> | undefined

  function run(): Promise<void> {
    const isCounted = !isOnServer() && root.nbFetching !== undefined
    const work = runCallbacks(vm, callbacks)
    if (isCounted) root.nbFetching!++

    return work.then((errors) => {
      if (__DEV__) for (const error of errors) logError('Error in useFetch():', error)
      running = undefined
      state.error = errors.length ? toFetchError(errors[0]) : null
      state.pending = false
      state.timestamp = Date.now()
      if (isCounted) nextTick(() => root.nbFetching!--)
    })
  }

  return () => {
    if (!running) {
      state.pending = true
      state.error = null
      // It exists before the callbacks run, since one of them may call `fetch` itself.
      let finish: (done: Promise<void>) => void
      running = new Promise((resolve) => (finish = resolve))
      finish!(run())
    }
    return running
  }
}
