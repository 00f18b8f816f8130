import { ref, unref, watch, type Ref } from '../index'
import { currentVm } from '../integrations/currentVm'
import { toSendable } from './copy'
import { currentRequest, hostFor, isGenerated, isOnServer, nuxtState } from './host'
import { countCall, hash, instanceKey, siteKey, type CallSite } from './keys'
import { receive, reportOmission, send, waitFor, type Slot } from './payload'
import { StaticCache } from './staticCache'
import { fileNameOf, readStatic, writeStatic } from './staticFormat'
import type { NuxtVm } from './types'
import { attempt } from './useAsync'

type Factory<T> = (param: string, key: string) => T | Promise<T>

let serverCache: StaticCache | undefined
let browserCache: Map<string, unknown> | undefined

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
  serverCache ||= new StaticCache()
  const request = currentRequest()
  const toText = (value: unknown): string =>
    writeStatic(
      key,
      toSendable(value, (path, what) => reportOmission(`the useStatic() result "${key}"`, path, what)),
    )

  send(slotOf(key), () => result.value)
  waitFor(
    serverCache
      .get(key, () => produce().then(toText))
      .then((text) => {
        // Each request gets a copy of its own.
        result.value = readStatic(key, text)
        if (request && isGenerated()) (request.context.compositionFiles ||= {})[fileNameOf(key)] = text
      }),
  )
}

function fetchFile(key: string): Promise<unknown> {
  const app = (nuxtState().config || {})._app || {}
  const base = app.cdnURL
    ? app.cdnURL.replace(/\/$/, '') + (app.assetsPath || '')
    : app.basePath || hostFor('useStatic').routerBase
  return fetch(base.replace(/\/?$/, '/') + fileNameOf(key))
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

  const cache = (browserCache ||= new Map())
  const follow = (value: string): Promise<void> | void => {
    const key = keyOf(value)
    const known = cache.has(key) ? { value: cache.get(key) } : receive(slotOf(key))
    result.value = known ? known.value : null
    if (known) return
    const readsFile = isGenerated() && !(vm && vm.$root.isPreview)
    return (readsFile ? fetchFile(key).then(undefined, () => produce(value)) : produce(value)).then((loaded) => {
      cache.set(key, loaded)
      if (currentParam() === value) result.value = loaded
    })
  }
  watch(currentParam, follow, { immediate: true })
  return result
}
