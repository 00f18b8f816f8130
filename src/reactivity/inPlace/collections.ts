import { activeWriter } from '../bridge/activeSub'
import type { Subscriber } from '../graph/graph'
import { CollectionSources, storedKey, type CollectionMethods, type StateKeeper } from '../state/collectionSources'
import { trackHanded } from '../state/shapes'
import type { Owner } from './owner'

/** Keeps a collection that was converted in place. */
export class InPlaceKeeper implements StateKeeper {
  readonly isInPlace = true
  readonly inner: CollectionMethods
  sources: CollectionSources

  constructor(private readonly owner: Owner) {
    this.inner = owner.value as CollectionMethods
    this.sources = new CollectionSources(this.inner)
  }

  show(value: unknown): unknown {
    return trackHanded(value)
  }

  keyToWrite(key: unknown): unknown {
    return storedKey(this.inner, key)
  }

  toStored(value: unknown): unknown {
    this.owner.convertChild(value)
    return value
  }

  keysToClear(): unknown[] {
    return this.sources.listKeys()
  }

  /** A render that fills a cache must not hear of it. */
  writer(): Subscriber | undefined {
    return activeWriter()
  }
}
