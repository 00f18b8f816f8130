import type Vue from 'vue'
import { getCurrentInstance, nextTick, onBeforeMount, onServerPrefetch, reactive, type Data } from '../index'
import { requireVm } from '../integrations/currentVm'
import { toSendable } from './copy'
import { collectState, restoreState, type FetchedState } from './fetchedState'
import { currentRequest, isOnServer, nuxtState } from './host'
import { instanceKey, isHydrating, nextCount } from './keys'
import { PAYLOAD_VERSION, settle } from './payload'
import type { NuxtVm } from './types'
import { attempt } from './useAsync'
import { restoreMeta, writtenMetaOf } from './useMeta'

/** What a fetch threw, as plain data. */
export interface FetchError extends Record<string, any> {
  message: string
  statusCode: number
}

/** The progress of a component's fetches. */
export interface FetchState {
  pending: boolean
  error: FetchError | null
  /** When the last fetch ended. */
  timestamp: number
}

/** What `useFetch` returns. The names with `$` are the same two things. */
export interface FetchHandle {
  /** Runs the component's fetches again, or joins the run that is under way. It never rejects. */
  fetch: () => Promise<void>
  fetchState: FetchState
  $fetch: () => Promise<void>
  $fetchState: FetchState
}

type FetchCallback = (vm: Vue & Record<string, any>) => unknown

interface Entry extends FetchedState {
  version: number
  error: FetchError | null
  meta: Data | undefined
}

interface FetchingVm extends NuxtVm {
  _fetcher?: { callbacks: FetchCallback[]; handle: FetchHandle }
}

interface CountingRoot {
  /** Ours, since Nuxt's own must not be disturbed. They start again on each page. */
  _fetchKeyCounters?: { route: unknown; counts: Record<string, number> }
}

function toFetchError(thrown: any): FetchError {
  const isObject = typeof thrown === 'object' && thrown !== null
  const error = isObject ? thrown : {}
  const message: string = error.message || (isObject ? 'The fetch failed.' : String(thrown))
  return {
    ...error,
    message,
    statusCode: error.statusCode || error.status || (error.response && error.response.status) || 500,
  }
}

function keyOf(vm: NuxtVm, automaticKey: string): string {
  const option = vm.$options.fetchKey
  if (!option) return `composition:${automaticKey}`
  const root = vm.$root as CountingRoot
  if (!root._fetchKeyCounters || root._fetchKeyCounters.route !== vm.$route) {
    root._fetchKeyCounters = { route: vm.$route, counts: Object.create(null) }
  }
  const { counts } = root._fetchKeyCounters
  const getCounter = (id = ''): number => nextCount(counts, id)
  return `composition:key:${typeof option === 'function' ? option.call(vm, getCounter) : `${option}:${getCounter(option)}`}`
}

function fetchesOnServer(vm: NuxtVm): boolean {
  const option = vm.$options.fetchOnServer
  return (typeof option === 'function' ? option.call(vm) : option) !== false
}

function takeEntry(vm: NuxtVm, key: string): Entry | undefined {
  const { isPreview, _pagePayload: pagePayload } = vm.$root
  const entries = isHydrating(vm) ? nuxtState().fetch : pagePayload && !isPreview && pagePayload.fetch
  const entry = entries && (entries[key] as Entry | undefined)
  // A page's payload serves each visit to it, so the component gets a copy.
  return entry && entry.version === PAYLOAD_VERSION ? (toSendable(entry) as Entry) : undefined
}

function createFetch(vm: NuxtVm, callbacks: FetchCallback[], state: FetchState): () => Promise<void> {
  const root = vm.$root
  let running: Promise<void> | undefined

  const run = (): Promise<void> => {
    const counts = !isOnServer() && root.nbFetching !== undefined
    const errors: unknown[] = []
    const work = callbacks.map((callback) => attempt(() => callback(vm)).then(undefined, (error) => errors.push(error)))
    const delay = !isOnServer() && vm.$options.fetchDelay
    if (delay) work.push(new Promise((resolve) => setTimeout(resolve, delay)))
    if (counts) root.nbFetching!++

    return Promise.all(work).then(() => {
      if (__DEV__) for (const error of errors) console.error('Error in useFetch():', error)
      running = undefined
      state.error = errors.length ? toFetchError(errors[0]) : null
      state.pending = false
      state.timestamp = Date.now()
      if (counts) nextTick(() => root.nbFetching!--)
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

function setUp(vm: FetchingVm, callbacks: FetchCallback[]): FetchHandle {
  const instance = getCurrentInstance()!
  const automaticKey = instanceKey(vm, 'useFetch')
  const request = currentRequest()
  const fetchState = reactive<FetchState>({ pending: true, error: null, timestamp: Date.now() })
  const fetch = createFetch(vm, callbacks, fetchState)
  Object.defineProperties(vm, {
    $fetch: { value: fetch, writable: true, configurable: true },
    $fetchState: { value: fetchState, writable: true, configurable: true },
  })

  onServerPrefetch(() => {
    if (!fetchesOnServer(vm)) return
    if (!request) return fetch()
    const key = keyOf(vm, automaticKey)
    request.fetchReaders.set(key, (): Entry => ({
      version: PAYLOAD_VERSION,
      ...collectState(vm, instance.setupState || {}, fetchState, key),
      meta: writtenMetaOf(vm),
      error: toSendable(fetchState.error) as FetchError | null,
    }))
    return fetch().then(() => settle(request))
  })

  // Not sooner: `data` must exist, and a generated page's payload arrives after the root's setup.
  onBeforeMount(() => {
    const entry = fetchesOnServer(vm) && takeEntry(vm, keyOf(vm, automaticKey))
    if (!entry) return void fetch()
    restoreState(vm, instance.setupState || {}, entry)
    restoreMeta(vm, entry.meta)
    fetchState.error = entry.error
    fetchState.pending = false
  })

  return { fetch, fetchState, $fetch: fetch, $fetchState: fetchState }
}

/** Loads a component's state: on the server before it renders, and in the browser without holding it up. */
export function useFetch(callback: FetchCallback): FetchHandle {
  const vm = requireVm<FetchingVm>('useFetch')
  if (!vm._fetcher) {
    const callbacks: FetchCallback[] = []
    vm._fetcher = { callbacks, handle: setUp(vm, callbacks) }
  }
  vm._fetcher.callbacks.push(callback)
  return vm._fetcher.handle
}
