// The original of a Proxy may be converted in place later, by Vue or by the main entry. From then on it can be
// written with no trap running, so whoever has read it through the Proxy must hear of those writes too.

import { isArray, type Data } from '../../runtimeContext/language'
import { firstSourceOf } from '../bridge/activeSub'
import { advanceClock, link, type Source } from '../graph/graph'
import type { CollectionSources, StateKeeper } from '../state/collectionSources'
import type { Observer } from '../state/observer'
import type { ObjectSources } from './objectSources'

export function followConvertedObject(sources: ObjectSources, observer: Observer): void {
  const target = sources.target as Data
  const shape = observer.getShape()
  const sourceOfKey = (key: string): Source | undefined =>
    isArray(target) ? undefined : firstSourceOf(() => target[key])
  sources.isConverted = true

  sources.forEach((source) => {
    passReadersOn(source, () => [shape, sourceOfKey(source.key as string)])
  })
  if (sources.keyList) passReadersOn(sources.keyList, () => [shape])
  if (sources.everything) {
    passReadersOn(sources.everything, () => Object.keys(target).map(sourceOfKey).concat(shape))
  }
}

/** Nobody runs again for this, since converting state changes nothing. */
function passReadersOn(source: Source, findHeirs: () => (Source | undefined)[]): void {
  // An unwatched computed is in no list. The stamp makes it read again.
  source.changedAt = advanceClock()
  for (const heir of source.firstSub ? findHeirs() : []) {
    for (let reader = heir && source.firstSub; reader; reader = reader.nextSub) link(heir!, reader.sub)
  }
}

/** The methods of both kinds then track and trigger the same sources. */
export function followConvertedCollection(sources: CollectionSources, observer: Observer): void {
  ;(observer.keeper as StateKeeper).sources = sources
}
