import { getCurrentInstance, onBeforeMount, onServerPrefetch, reactive, type Data } from '../../index'
import { requireVm } from '../../integrations/currentVm'
import { receiveHead, sentHeadOf } from '../head/useMeta'
import { PAYLOAD_VERSION } from '../host/format'
import { currentRequest, nuxtState } from '../host/host'
import { generatedEntries, isHydrating } from '../host/pages'
import type { NuxtVm } from '../host/types'
import { instanceKey } from '../keys/identity'
import { settle } from '../payload/pending'
import { toSendable } from '../values/sendable'
import { StateCollector } from './collect'
import { fetchKeyOf } from './key'
import { LossChecker, warnOfLosses } from './losses'
import { restoreState } from './restore'
import { createFetch } from './run'
import type { FetchCallback, FetchEntry, FetchError, FetchHandle, FetchState } from './types'

interface Fetcher {
  callbacks: FetchCallback[]
  handle: FetchHandle
}

const fetchers = /*#__PURE__*/ new WeakMap<NuxtVm, Fetcher>()

function fetchesOnServer(vm: NuxtVm): boolean {
  const option = vm.$options.fetchOnServer
  return (typeof option === 'function' ? option.call(vm) : option) !== false
}

function prefetch(vm: NuxtVm, setupState: Data, key: string, { fetch, fetchState }: FetchHandle): Promise<void> {
  const request = currentRequest()
  if (!request) return fetch()
  const collector = new StateCollector(vm, setupState, key)
  const checker = __DEV__ ? new LossChecker(vm, setupState) : undefined

  request.fetchReaders.set(key, () => {
    const head = sentHeadOf(vm)
    const error = toSendable(fetchState.error) as FetchError | null
    const entry: FetchEntry = { version: PAYLOAD_VERSION, ...collector.collect(), meta: head.later, error }
    if (head.inSetup) entry.metaInSetup = head.inSetup
    const checks = checker?.collect()
    if (checks) entry.checks = checks
    return entry
  })
  return fetch()
    .then(() => settle(request))
    .then(() => checker?.onFetched())
}

function findEntry(vm: NuxtVm, key: string): FetchEntry | undefined {
  const entries = isHydrating(vm) ? nuxtState().fetch : generatedEntries(vm.$root)
  const entry = entries?.[key] as FetchEntry | undefined
  // A page's payload serves each visit to it, so the component gets a copy.
  return entry?.version === PAYLOAD_VERSION ? (toSendable(entry) as FetchEntry) : undefined
}

function restoreEntry(vm: NuxtVm, setupState: Data, entry: FetchEntry, fetchState: FetchState): void {
  const misplaced = restoreState(vm, setupState, entry)
  receiveHead(vm, { inSetup: entry.metaInSetup, later: entry.meta })
  fetchState.error = entry.error
  fetchState.pending = false
  if (__DEV__) warnOfLosses(vm, setupState, entry, misplaced)
}

function createFetcher(vm: NuxtVm): Fetcher {
  const instance = getCurrentInstance()!
  const automaticKey = instanceKey(vm, 'useFetch')
  const callbacks: FetchCallback[] = []
  const fetchState = reactive<FetchState>({ pending: true, error: null, timestamp: Date.now() })
  const fetch = createFetch(vm, callbacks, fetchState)
  const handle = { fetch, fetchState, $fetch: fetch, $fetchState: fetchState }
  Object.defineProperties(vm, {
    $fetch: { value: fetch, writable: true, configurable: true },
    $fetchState: { value: fetchState, writable: true, configurable: true },
  })

  onServerPrefetch(() => {
    if (fetchesOnServer(vm)) return prefetch(vm, instance.setupState || {}, fetchKeyOf(vm, automaticKey), handle)
  })

  // Not sooner: `data` must exist, and a generated page's payload arrives after the root's setup.
  onBeforeMount(() => {
    const entry = fetchesOnServer(vm) && findEntry(vm, fetchKeyOf(vm, automaticKey))
    if (entry) restoreEntry(vm, instance.setupState || {}, entry, fetchState)
    else fetch()
  })

  return { callbacks, handle }
}

/** Loads a component's state: on the server before it renders, and in the browser without holding it up. */
export function useFetch(callback: FetchCallback): FetchHandle {
  const vm = requireVm<NuxtVm>('useFetch')
  if (!fetchers.has(vm)) fetchers.set(vm, createFetcher(vm))
  const { callbacks, handle } = fetchers.get(vm)!
  callbacks.push(callback)
  return handle
}
