import { ref, unref, watch, type Ref } from '../../index'
import { currentVm } from '../../integrations/currentVm'
import { currentRequest, isGenerated, isOnServer, nuxtState, requireHost } from '../host/host'
import type { NuxtVm } from '../host/types'
import { siteKey, type CallSite } from '../keys/callSite'
import { hash } from '../keys/hash'
import { countCall, instanceKey } from '../keys/identity'
import { waitFor } from '../payload/pending'
import { receive } from '../payload/receive'
import { reportOmission, send } from '../payload/send'
import type { Slot } from '../payload/slot'
import { attempt } from '../values/attempt'
import { toSendable, type OmissionListener } from '../values/sendable'
import { StaticCache } from './cache'
import { fileNameOf, readStatic, writeStatic } from './files'

type Factory<T> = (param: string, key: string) => T | Promise<T>

const serverCache = /*#__PURE__*/ new StaticCache()
const browserCache = /*#__PURE__*/ new Map<string, unknown>()

export function forgetStaticResults(): void {
  browserCache.clear()
}

const slotOf = (key: string): Slot => ({ key: `static:${key}`, isExplicit: true })

/** With a parameter, all instances share their files. Without, only the instance tells results apart. */
function automaticBase(site: string | undefined, hasParam: boolean): string {
  const vm = currentVm<NuxtVm>()
  if (!vm) {
    if (site) return site
    throw new Error(
      'useStatic() ran outside a component, where the build gave it no key. Pass one as its third argument.',
    )
  }
  if (site && hasParam) return hash(site + countCall(vm, site))
  const page = site || !vm.$route ? '' : vm.$route.matched.map((record) => record.path).join()
  return hash(page + instanceKey(vm, site || 'useStatic'))
}

function loadOnServer(result: Ref, key: string, produce: () => Promise<unknown>): void {
  const request = currentRequest()
  const report: OmissionListener = (path, what) => reportOmission(`the useStatic() result "${key}"`, path, what)
  const produceText = (): Promise<string> => produce().then((value) => writeStatic(key, toSendable(value, report)))
  const takeText = (text: string): void => {
    // Each request gets a copy of its own.
    result.value = readStatic(key, text)
    if (!request || !isGenerated()) return
    request.context.compositionFiles ||= {}
    request.context.compositionFiles[fileNameOf(key)] = text
  }

  send(slotOf(key), () => result.value)
  waitFor(serverCache.get(key, produceText).then(takeText))
}

function filesAddress(): string {
  const { cdnURL, assetsPath = '', basePath } = nuxtState().config?._app || {}
  const base = cdnURL ? cdnURL.replace(/\/$/, '') + assetsPath : basePath || requireHost('useStatic').routerBase
  return base.replace(/\/?$/, '/')
}

function fetchFile(key: string): Promise<unknown> {
  return fetch(filesAddress() + fileNameOf(key))
    .then((response) => response.text())
    .then((text) => readStatic(key, text))
}

/**
 * A ref of public data that depends on a parameter alone. The server caches it, and `nuxt generate`
 * writes it to a file, which the browser then reads instead of calling the factory.
 */
export function useStatic<T>(factory: Factory<T>, param?: Readonly<Ref<string>>, keyBase?: string): Ref<T | null>
export function useStatic(this: CallSite, factory: Factory<unknown>, param?: Ref<string>, keyBase?: string): Ref {
  const base = keyBase ?? automaticBase(siteKey(this), !!param)
  const vm = currentVm<NuxtVm>()
  const result: Ref = ref(null)
  const currentParam = (): string => (param === undefined ? '' : unref(param))
  const keyOf = (value: string): string => `${base}-${value}`
  const produce = (value: string): Promise<unknown> => attempt(() => factory(value, keyOf(value)))

  if (isOnServer()) {
    const value = currentParam()
    loadOnServer(result, keyOf(value), () => produce(value))
    return result
  }

  const follow = (value: string): Promise<void> | void => {
    const key = keyOf(value)
    const known = browserCache.has(key) ? { value: browserCache.get(key) } : receive(slotOf(key))
    result.value = known ? known.value : null
    if (known) return
    const hasFiles = isGenerated() && !vm?.$root.isPreview
    const loading = hasFiles ? fetchFile(key).catch(() => produce(value)) : produce(value)
    return loading.then((loaded) => {
      browserCache.set(key, loaded)
      if (currentParam() === value) result.value = loaded
    })
  }
  watch(currentParam, follow, { immediate: true })
  return result
}
