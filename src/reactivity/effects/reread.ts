import { onBridge } from '../bridge/bridge'
import { installation } from '../bridge/early'
import { endBatch, Flag, startBatch, trigger } from '../graph/graph'
import type { SourceWatcher } from './sourceWatcher'

/** Makes the computeds and `watch` sources that ran with no Vue read again, now that Vue's state can be tracked. */
export function rereadEarlyGetters(): void {
  if (!installation) return
  const watchers: SourceWatcher[] = []
  for (let link = installation.firstSub; link; link = link.nextSub) {
    // One that is stale has a callback to make, and reads again for that.
    if (!(link.sub.flags & (Flag.Derived | Flag.Stale | Flag.Running))) watchers.push(link.sub as SourceWatcher)
  }
  const batch = startBatch()
  trigger(installation)
  watchers.forEach((watcher) => onBridge(() => watcher.active && watcher.reread(), undefined))
  endBatch(batch)
}
