// Before `Vue.use` we cannot hear of Vue's state. So a getter that runs then also reads this source,
// which is triggered when the plugin is installed.

import { link, Source, type Subscriber } from '../graph/graph'

export let installation: Source | undefined = /*#__PURE__*/ new Source()

export function awaitInstallation(sub: Subscriber): void {
  if (installation !== undefined) link(installation, sub)
}

/** From now on, reads are tracked in full. */
export function finishInstallation(): void {
  installation = undefined
}
