import { getCurrentInstance, onBeforeMount, onServerPrefetch, reactive, type Data } from '../../index'
import { requireVm } from '../../integrations/currentVm'
import { restoreMeta, writtenMetaOf } from '../head/useMeta'
import { currentRequest, nuxtState } from '../host/host'
import type { NuxtVm } from '../host/types'
import { instanceKey, isHydrating } from '../keys/identity'
import { PAYLOAD_VERSION } from '../payload/format'
import { settle } from '../payload/pending'
import { toSendable } from '../values/sendable'
import { collectState } from './collect'
import { fetchKeyOf } from './key'
import { restoreState } from './restore'
import { createFetch } from './run'
import type { FetchCallback, FetchEntry, FetchError, FetchHandle, FetchState } from './types'

interface FetchingVm extends NuxtVm {
  _fetcher?: { callbacks: FetchCallback[]; handle: FetchHandle }
}

function fetchesOnServer(vm: NuxtVm): boolean {
  const option = vm.$options.fetchOnServer
  return (typeof option === 'function' ? option.call(vm) : option) !== false
}

/** The server's entries while its page hydrates, and after that a generated page's own. */
function entriesFor(vm: NuxtVm): Data | undefined {
  if (isHydrating(vm)) return nuxtState().fetch
  const { isPreview, _pagePayload: pagePayload } = vm.$root
  return pagePayload && !isPreview ? pagePayload.fetch : undefined
}

function takeEntry(vm: NuxtVm, key: string): FetchEntry | undefined {
  const entry = entriesFor(vm)?.[key] as FetchEntry | undefined
  // A page's payload serves each visit to it, so the component gets a copy.
  return entry?.version === PAYLOAD_VERSION ? (toSendable(entry) as FetchEntry) : undefined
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
    const key = fetchKeyOf(vm, automaticKey)
    request.fetchReaders.set(key, (): FetchEntry => ({
      version: PAYLOAD_VERSION,
      ...collectState(vm, instance.setupState || {}, fetchState, key),
      meta: writtenMetaOf(vm),
      error: toSendable(fetchState.error) as FetchError | null,
    }))
    return fetch().then(() => settle(request))
  })

  // Not sooner: `data` must exist, and a generated page's payload arrives after the root's setup.
  onBeforeMount(() => {
    const entry = fetchesOnServer(vm) && takeEntry(vm, fetchKeyOf(vm, automaticKey))
    if (!entry) {
      fetch()
      return
    }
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
