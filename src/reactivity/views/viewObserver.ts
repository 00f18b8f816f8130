// Keeps the keys of a readonly view the same as those of its source.

import { hasOwn, isArray, isCollection, isIndex, ownKeys, type Data } from '../../runtimeContext/language'
import { isLegacy } from '../../runtimeContext/settings'
import { nextTick } from '../../runtimeContext/vue'
import { activeSub } from '../bridge/activeSub'
import { countWrites, lastForcedAt, listen, type Subscriber } from '../graph/graph'
import { isRef } from '../state/isRef'
import { observerOf } from '../state/lookup'
import { toRaw } from '../state/marks'
import { Mode } from '../state/mode'
import { Observer } from '../state/observer'
import type { Viewer } from '../state/readonlyCollections'
import { announcedKeyOf, contentsOf, trackValue } from '../state/shapes'
import { traverse } from '../state/traverse'
import { refuseWrite } from '../state/warnings'

/** How many keys of a plain source each lookup may compare, on average. */
const KEYS_PER_LOOKUP = 8
/** How many comparisons in a row, within one tick, may find nothing before writes stop causing them. */
const FRUITLESS_LIMIT = 10

export abstract class ViewObserver extends Observer implements Viewer {
  private isFollowing = false
  /** For a plain source: the count of writes at the last comparison, and the keys that it has yet to pay for. */
  private comparedAt = -1
  private forcedAt = 0
  private debt = 0
  private fruitless = 0
  private hasHoles = false

  constructor(
    view: object,
    readonly source: Data,
    shallow: boolean,
  ) {
    super(view, shallow ? Mode.Readonly | Mode.Shallow : Mode.Readonly)
  }

  abstract show(value: unknown, key?: PropertyKey): unknown

  trackForDeepWatcher(sub: Subscriber): void {
    // Vue does not look into a collection.
    if (isCollection(this.source)) traverse(this.source, Infinity)
    else this.trackShape(sub)
  }

  /** Called each time that the view is handed out. */
  catchUp(): void {
    if (this.isFollowing) return
    const observer = observerOf(this.source)
    if (observer instanceof ViewObserver) observer.catchUp()
    const isPlain = !observer || (observer instanceof ViewObserver && !observer.isFollowing)
    if (isPlain) this.compareIfDue()
    else this.follow(observer)
  }

  /**
   * A plain source tells us of no new key. One that matters comes with a write to some state, such as
   * `triggerRef`. Without any, we compare only as often as keeps many lookups linear.
   */
  private compareIfDue(): void {
    this.debt -= KEYS_PER_LOOKUP
    // An array's length shows its new items at no cost.
    const mayHaveNewKeys = this.comparedAt !== countWrites() && !isArray(this.source)
    const isWorthLooking = this.fruitless < FRUITLESS_LIMIT || this.forcedAt !== lastForcedAt
    if (this.debt <= 0 || (mayHaveNewKeys && isWorthLooking)) {
      if (mayHaveNewKeys && ++this.fruitless === FRUITLESS_LIMIT) nextTick(() => (this.fruitless = 0))
      this.copyKeys()
    }
    this.comparedAt = countWrites()
    this.forcedAt = lastForcedAt
    this.copyItems()
  }

  private follow(source: Observer): void {
    this.isFollowing = true
    this.copyKeys()
    this.copyItems()
    this.shape = source.getShape()
    if (isArray(this.source)) this.contents = contentsOf(source)
    listen(this.shape, () => {
      const key = announcedKeyOf(toRaw(this.source))
      if (key !== undefined) this.copyKey(key)
      else if (!isArray(this.source)) this.copyKeys()
      this.copyItems()
    })
  }

  private copyItems(): void {
    const source = this.source
    if (!isArray(source)) return
    const items = this.value as unknown[]
    const start = this.hasHoles ? 0 : items.length
    for (let i = start; i < source.length; i++) {
      if (i in source) this.defineKey(i, true)
      else this.copyHole(i)
    }
    items.length = source.length
  }

  private copyHole(index: number): void {
    this.hasHoles = true
    delete (this.value as unknown[])[index]
  }

  private copyKeys(): void {
    const keys = ownKeys(this.source)
    const missing = keys.filter((key) => !hasOwn(this.value, key))
    const gone = ownKeys(this.value).filter((key) => key !== '__ob__' && !hasOwn(this.source, key))
    for (const key of missing.concat(gone)) this.copyKey(key)
    this.debt = keys.length
    if (missing.length || gone.length) this.fruitless = 0
  }

  private copyKey(key: PropertyKey): void {
    const isItemOrLength = isArray(this.source) && (key === 'length' || isIndex(key))
    if (key === '__ob__' || isItemOrLength) return
    const descriptor = Object.getOwnPropertyDescriptor(this.source, key)
    if (descriptor) this.defineKey(typeof key === 'number' ? String(key) : key, !!descriptor.enumerable)
    else delete (this.value as Data)[key as string]
  }

  /** The key of an array's item is a number. */
  private defineKey(key: PropertyKey, enumerable: boolean): void {
    const source = this.source
    const isItem = typeof key === 'number'
    Object.defineProperty(this.value, key, {
      enumerable,
      configurable: true,
      get: () => {
        const value = source[key as string]
        const sub = isItem && activeSub()
        if (sub) trackValue(source, sub)
        const unwraps = !isItem && !(this.mode & Mode.Shallow) && !isLegacy && isRef(value)
        return this.show(unwraps ? value.value : value, key)
      },
      set: () => __DEV__ && refuseWrite(`Setting "${String(key)}"`),
    })
  }
}
