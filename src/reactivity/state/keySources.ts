// The sources of an object's keys, where any key may be asked for: one that it has, or one that it lacks.
// A source goes when its key is absent and nobody watches it, so lookups leave nothing behind.

import { activeSub } from '../bridge/activeSub'
import { Derived } from '../bridge/derived'
import { Flag, link, Source, type Subscriber, type TransientSource } from '../graph/graph'

export class KeySource extends Source implements TransientSource {
  flags: number = Flag.Transient
  /** For an owner that keeps its sources in a list. */
  next: KeySource | undefined = undefined

  constructor(
    private readonly owner: KeySources,
    readonly key: unknown,
  ) {
    super()
  }

  release(): boolean {
    return this.owner.release(this)
  }
}

export abstract class KeySources {
  /** It must track nothing. */
  protected abstract hasKey(key: unknown): boolean
  /** The source that changes when any key comes or goes. */
  abstract getKeyList(): Source
  abstract find(key: unknown): KeySource | undefined
  protected abstract add(source: KeySource): void
  protected abstract remove(source: KeySource): void

  track(key: unknown, sub: Subscriber): void {
    let source = this.find(key)
    if (source === undefined) {
      if (!(sub.flags & Flag.Watched) && !this.hasKey(key)) return void this.awaitKey(key).read(sub)
      this.add((source = new KeySource(this, key)))
    }
    link(source, sub)
  }

  /** Returns the source of a key that has just been removed, to be triggered. */
  findRemoved(key: unknown): KeySource | undefined {
    const source = this.find(key)
    if (source && !source.firstSub) this.release(source)
    return source
  }

  release(source: KeySource): boolean {
    if (this.hasKey(source.key)) return false
    if (this.find(source.key) === source) this.remove(source)
    return true
  }

  /** We never learn that an unwatched computed has gone. So it gets a node that only it holds. */
  private awaitKey(key: unknown): Derived {
    return new Derived<unknown>(() => {
      const node = activeSub()
      if (node) link(this.getKeyList(), node)
      return this.hasKey(key)
    })
  }
}
