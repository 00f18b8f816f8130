// The sources of an object's keys, where any key may be asked for: one that it has, or one that it lacks.
// A source goes when its key is absent and nobody watches it, so lookups leave nothing behind.

import { activeSub } from '../bridge/activeSub'
import { Derived } from '../bridge/derived'
import { Flag, link, Source, type Subscriber, type TransientSource } from '../graph/graph'

/** Up to this many, a list is quicker to make and to search than a Map. */
const LIST_LIMIT = 8

export class KeySource extends Source implements TransientSource {
  flags: number = Flag.Transient

  constructor(
    private readonly owner: KeySources,
    readonly key: unknown,
    public next: KeySource | undefined,
  ) {
    super()
  }

  release(): boolean {
    return this.owner.release(this)
  }
}

export abstract class KeySources {
  private first: KeySource | undefined = undefined
  private listed = 0
  private index: Map<unknown, KeySource> | undefined = undefined

  /** It must track nothing. */
  protected abstract hasKey(key: unknown): boolean
  /** The source that changes when any key comes or goes. */
  abstract getKeyList(): Source

  find(key: unknown): KeySource | undefined {
    if (this.index !== undefined) return this.index.get(key)
    let source = this.first
    while (source !== undefined && source.key !== key) source = source.next
    return source
  }

  forEach(visit: (source: KeySource) => void): void {
    if (this.index) this.index.forEach((source) => visit(source))
    for (let source = this.first; source; source = source.next) visit(source)
  }

  track(key: unknown, sub: Subscriber): void {
    const source = this.find(key)
    if (source !== undefined) link(source, sub)
    else if (sub.flags & Flag.Watched || this.hasKey(key)) link(this.add(key), sub)
    else this.awaitKey(key).read(sub)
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

  private add(key: unknown): KeySource {
    const isFindableInList = key === key // NaN is not
    if (this.index === undefined && this.listed < LIST_LIMIT && isFindableInList) {
      this.listed++
      return (this.first = new KeySource(this, key, this.first))
    }
    const source = new KeySource(this, key, undefined)
    ;(this.index || this.buildIndex()).set(key, source)
    return source
  }

  private buildIndex(): Map<unknown, KeySource> {
    const index = new Map<unknown, KeySource>()
    this.forEach((source) => index.set(source.key, source))
    this.first = undefined
    return (this.index = index)
  }

  private remove(source: KeySource): void {
    if (this.index) {
      this.index.delete(source.key)
      return
    }
    this.listed--
    if (this.first === source) this.first = source.next
    for (let before = this.first; before; before = before.next) {
      if (before.next === source) before.next = source.next
    }
  }
}
