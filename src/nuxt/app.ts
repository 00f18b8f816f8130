// What the module's templates call. It is no public entry point.

import type { VueConstructor } from 'vue'
import { setHost, type Host } from './host/host'
import { forgetSentValues } from './payload/receive'
import { keepTicksInRequests } from './server/ticks'
import { forgetStaticResults } from './static/useStatic'

export { supportCompiledComponents } from './compiledComponents'
export { rootPlugin } from './context/globalSetup'
export { currentRequest } from './host/host'
export { wrapServerEntry } from './server/entry'

/** Runs before any module of the app. */
export function connectApp(Vue: VueConstructor, host: Host): void {
  setHost(host)
  if (host.storage) keepTicksInRequests(Vue, host.storage)
}

/** After a hot update in `nuxt dev`, what the code loaded before the edit must not be shown again. */
export function forgetLoadedValues(): void {
  forgetSentValues()
  forgetStaticResults()
}
