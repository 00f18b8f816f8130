// What can be tracked in an object or an array that has a Proxy. Its deep and its shallow Proxy share these.

import { isArray, isIndex } from '../../runtimeContext/language'
import { debugRead, debugWrite, type DebuggerEvent } from '../debug/hooks'
import { link, Source, triggerAll, type Subscriber } from '../graph/graph'
import { KeySources, type KeySource } from '../state/keySources'
import { trackValue } from '../state/shapes'

/** Up to this many keys, a list is quicker to make and to search than a Map. */
const LIST_LIMIT = 8

export class ObjectSources extends KeySources {
  private first: KeySource | undefined = undefined
  private listed = 0
  /** Takes the list's place when that is full. */
  private index: Map<unknown, KeySource> | undefined = undefined
  /** Changes when a key comes or goes. */
  keyList: Source | undefined = undefined
  /** Changes with any key of an object, and with any item of an array. */
  everything: Source | undefined = undefined
  /** True once Vue or the main entry has converted the object in place. See conversion.ts. */
  isConverted = false

  constructor(readonly target: object) {
    super()
  }

  protected hasKey(key: unknown): boolean {
    return (key as PropertyKey) in this.target
  }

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

  protected add(source: KeySource): void {
    if (this.index === undefined && this.listed++ < LIST_LIMIT) {
      source.next = this.first
      this.first = source
    } else {
      ;(this.index || this.buildIndex()).set(source.key, source)
    }
  }

  private buildIndex(): Map<unknown, KeySource> {
    const index = new Map<unknown, KeySource>()
    this.forEach((source) => index.set(source.key, source))
    this.first = undefined
    return (this.index = index)
  }

  protected remove(source: KeySource): void {
    if (this.index) return void this.index.delete(source.key)
    this.listed--
    if (this.first === source) this.first = source.next
    for (let before = this.first; before; before = before.next) {
      if (before.next === source) before.next = source.next
    }
  }

  getKeyList(): Source {
    return (this.keyList ||= new Source())
  }

  getEverything(): Source {
    return (this.everything ||= new Source())
  }

  trackKey(key: PropertyKey, type: 'get' | 'has', sub: Subscriber): void {
    this.track(key, sub)
    // The accessors of a converted object track for themselves, where there are any.
    if (this.isConverted && (type === 'has' || isArray(this.target) || !this.hasKey(key))) trackValue(this.target, sub)
    if (__DEV__) debugRead(sub, this.target, type, key)
  }

  trackWhole(source: Source, sub: Subscriber): void {
    link(source, sub)
    if (this.isConverted) trackValue(this.target, sub)
    if (__DEV__) debugRead(sub, this.target, 'iterate', undefined)
  }

  /** Call it after the write. */
  triggerKey(type: 'set' | 'add' | 'delete', key: PropertyKey, newValue?: unknown, oldValue?: unknown): void {
    const isArrayItem = isArray(this.target) && isIndex(key)
    const changed = [
      type === 'delete' ? this.findRemoved(key) : this.find(key),
      type === 'set' ? undefined : this.keyList,
      isArrayItem || !isArray(this.target) ? this.everything : undefined,
    ]
    this.announce(changed, type, key, newValue, oldValue)
  }

  /** Call it after an array's length has changed. */
  triggerLength(type: 'set' | 'add', key: PropertyKey, newValue: unknown, oldLength: number): void {
    const { length } = this.target as unknown[]
    const changed = [this.find('length'), this.keyList, this.everything]
    if (type === 'add') changed.push(this.find(key))
    if (type === 'set') {
      const cutOff: unknown[] = []
      this.forEach((source) => isIndex(source.key) && Number(source.key) >= length && cutOff.push(source.key))
      for (const index of cutOff) changed.push(this.findRemoved(index))
    }
    this.announce(changed, type, key, newValue, type === 'set' ? oldLength : undefined)
  }

  listAll(): Source[] {
    const sources: Source[] = [this.getKeyList(), this.getEverything()]
    this.forEach((source) => sources.push(source))
    return sources
  }

  private announce(
    changed: (Source | undefined)[],
    type: DebuggerEvent['type'],
    key: PropertyKey,
    newValue: unknown,
    oldValue: unknown,
  ): void {
    if (__DEV__) debugWrite(changed, { target: this.target, type, key, newValue, oldValue })
    triggerAll(changed)
  }
}
