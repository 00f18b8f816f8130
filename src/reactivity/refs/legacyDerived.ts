// Under `legacy`, each run of a computed counts as a change, as with vca.

import { isObject } from '../../runtimeContext/language'
import { settings } from '../../runtimeContext/settings'
import { Derived } from '../bridge/derived'
import { Outlet } from '../bridge/outlet'
import { debugging } from '../debug/hooks'
import { reportSameObject, reportSparedWrite } from '../debug/legacy'
import { Flag, refreshIfDerived, time, type Source } from '../graph/graph'
import { isReactive } from '../state/marks'
import { hasNewShape } from '../state/shapes'

export function createLegacyDerived<T>(getter: Derived<T>['getter']): Derived<T> {
  return __DEV__ && settings.warnLegacy ? new WarningDerived(getter) : new LegacyDerived(getter)
}

class LegacyDerived<T> extends Derived<T> {
  protected isChange(value: T, since: number): boolean {
    // This passes a `triggerRef` on, which a watcher of several sources asks for.
    super.isChange(value, since)
    return true
  }
}

/** For `warnLegacy`: it also works out what would happen without `legacy`. Development builds only. */
class WarningDerived<T> extends Derived<T> {
  /** What `changedAt` would be. */
  private reallyChangedAt = 0
  private wouldBeSpared = false

  evaluate(): void {
    this.wouldBeSpared = !(this.flags & (Flag.Dirty | Flag.Volatile)) && !this.hasReallyChangedSource()
    const [startedAt, writes] = [time.now, debugging.writes]
    super.evaluate()
    const hasWritten = time.now !== startedAt || debugging.writes !== writes
    if (this.wouldBeSpared && hasWritten) reportSparedWrite(this.getter)
    if (this.flags & Flag.Failed) this.reallyChangedAt = time.now
  }

  protected isChange(value: T, since: number): boolean {
    if (super.isChange(value, since)) {
      if (!this.wouldBeSpared) this.reallyChangedAt = time.now
    } else if (isObject(value) && this.readIn && !this.wouldBeSpared && isMissedWithoutLegacy(this, value, since)) {
      reportSameObject('computed()', value, this.getter)
    }
    return true
  }

  private hasReallyChangedSource(): boolean {
    for (let dep = this.firstDep; dep; dep = dep.nextDep) {
      const source = dep.source
      refreshIfDerived(source)
      if ((source instanceof WarningDerived ? source.reallyChangedAt : source.changedAt) > this.checkedAt) return true
    }
    return false
  }
}

/** Readers of reactive state hear of its changes anyway. But an options watcher calls back at each run. */
function isMissedWithoutLegacy(node: Source, value: object, since: number): boolean {
  if (!isReactive(value)) return true
  let link = node.firstSub
  while (link && !(link.sub instanceof Outlet && link.sub.watcher.user && !link.sub.watcher.deep)) link = link.nextSub
  return !!link && !hasNewShape(value, since)
}
