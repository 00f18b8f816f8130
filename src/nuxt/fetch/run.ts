// Runs a component's fetches, and keeps its `fetchState`.

import { nextTick } from '../../index'
import { isOnServer } from '../host/host'
import { logError } from '../host/log'
import type { NuxtVm } from '../host/types'
import { attempt } from '../values/attempt'
import { toFetchError } from './error'
import type { FetchCallback, FetchState } from './types'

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
      if (__DEV__ || isOnServer()) for (const error of errors) logError('Error in useFetch():', error)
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
