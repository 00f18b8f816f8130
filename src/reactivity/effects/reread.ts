import { onBridge } from '../bridge/bridge'
import { installation } from '../bridge/early'
import { endBatch, Flag, startBatch, trigger } from '../graph/graph'
import { SourceWatcher } from './sourceWatcher'

/** Makes the computeds and `watch` sources that ran with no Vue read again, now that Vue's state can be tracked. */
export function rereadEarlyGetters(): void {
  if (!installation) return
  const watchers: SourceWatcher[] = []
  for (let link = installation.firstSub; link; link = link.nextSub) {
    // One that is stale has a callback to make, and reads again for that.
    if (link.sub instanceof SourceWatcher && !(link.sub.flags & (Flag.Stale | Flag.Running))) watchers.push(link.sub)
  }
  const batch = startBatch()
  trigger(installation)
  for (const watcher of watchers) onBridge(() => watcher.active && watcher.reread(), undefined)
  endBatch(batch)
}
