// Keeps the keys of a readonly view the same as those of its source.

import { isArray, isIndex, ownKeys, type Data } from '../../runtimeContext/language'
import { settings } from '../../runtimeContext/settings'
import { listen, time, type Subscriber } from '../graph/graph'
import { isRef } from '../state/isRef'
import { observerOf } from '../state/lookup'
import { toRaw } from '../state/marks'
import { Mode } from '../state/mode'
import { Observer } from '../state/observer'
import { announcedKeyOf, contentsOf, trackHanded } from '../state/shapes'
import { traverse } from '../state/traverse'
import { refuseWrite } from '../state/warnings'

export abstract class ViewObserver extends Observer {
  private isFollowing = false
  private hasHoles = false
  /** Of a plain source: its keys at the last comparison, and the last `triggerRef` before that. */
  private keys: PropertyKey[] = []
  private forcedAt: number | undefined = undefined

  constructor(
    view: object,
    readonly source: Data,
    shallow: boolean,
  ) {
    super(view, shallow ? Mode.Readonly | Mode.Shallow : Mode.Readonly)
  }

  /** What a reader of the view gets for a value of the source. */
  abstract show(value: unknown, key?: PropertyKey): unknown

  trackForDeepWatcher(sub: Subscriber): void {
    // Vue does not look into a collection.
    if (this.keeper) traverse(this.source, Infinity)
    else this.trackShape(sub)
  }

  /** Called each time that the view is handed out. */
  catchUp(): void {
    if (this.isFollowing) return
    const observer = observerOf(this.source)
    if (observer instanceof ViewObserver) observer.catchUp()
    const isPlain = !observer || (observer instanceof ViewObserver && !observer.isFollowing)
    if (isPlain) this.compare()
    else this.follow(observer)
  }

  /**
   * A plain source tells us of no change, so each hand-out compares its keys. An array's length shows its items
   * at no cost. Its other keys cannot be listed without all its indexes, so those are compared after `triggerRef`.
   */
  private compare(): void {
    if (!isArray(this.source) || this.forcedAt !== time.lastForcedAt) {
      const keys = ownKeys(this.source)
      if (keys.length !== this.keys.length || keys.some((key, i) => key !== this.keys[i])) this.copyKeys()
      this.keys = keys
      this.forcedAt = time.lastForcedAt
    }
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

  /** Keeps the keys that the two have in the same order, and defines the rest anew. */
  private copyKeys(): void {
    const shown = this.namedKeysOf(this.value)
    const keys = this.namedKeysOf(this.source)
    let kept = 0
    while (kept < keys.length && keys[kept] === shown[kept]) kept++
    shown.slice(kept).forEach((key) => delete (this.value as Data)[key as string])
    keys.slice(kept).forEach((key) => this.copyKey(key))
  }

  private namedKeysOf(object: object): PropertyKey[] {
    return ownKeys(object).filter((key) => this.isNamedKey(key))
  }

  private isNamedKey(key: PropertyKey): boolean {
    return key !== '__ob__' && !(isArray(this.source) && (key === 'length' || isIndex(key)))
  }

  private copyKey(key: PropertyKey): void {
    if (!this.isNamedKey(key)) return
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
        if (isItem) trackHanded(source)
        const unwraps = !isItem && !(this.mode & Mode.Shallow) && !settings.legacy && isRef(value)
        return this.show(unwraps ? value.value : value, key)
      },
      set: () => __DEV__ && refuseWrite(`Setting "${String(key)}"`),
    })
  }
}
