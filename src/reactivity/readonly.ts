// Readonly views. Without Proxy, a view is a second object with an accessor for each key of its source.

import { defineAccessor, hasOwn, isArray, isObject, isRecord, type Data } from '../runtimeContext/language'
import { isLegacy } from '../runtimeContext/settings'
import { warn } from '../runtimeContext/warn'
import { BaseRef, isRef, type Ref } from './baseRef'
import { isConvertible } from './convert'
import { Flag, link, nextRunId, type Listener } from './graph'
import { isRaw, isReadonly, isShallow, type Viewer } from './marks'
import { contentsOf, hasMode, Mode, Observer, observerOf, shapeOf, trackValue } from './observer'
import { activeSub } from './outlet'
import type { DeepReadonly, UnwrapNestedRefs } from './types'
import { arrayViewOverlay, collectionViewOverlay, refuse } from './viewMethods'

type View = object & { __ob__: ViewObserver }

let deepViews: WeakMap<object, object> | undefined
let shallowViews: WeakMap<object, object> | undefined

class RefView extends BaseRef<unknown> implements Viewer {
  readonly __v_isReadonly = true

  constructor(
    readonly viewed: Ref,
    readonly __v_isShallow: boolean,
  ) {
    super()
  }

  get effect(): unknown {
    return (this.viewed as unknown as Data).effect
  }

  get value(): unknown {
    return this.__v_isShallow || isLegacy ? this.viewed.value : viewOf(this.viewed.value, false)
  }

  set value(_: unknown) {
    if (__DEV__) refuse('Setting "value"')
  }
}

class ViewObserver extends Observer implements Viewer {
  changedKey: PropertyKey | undefined = undefined
  private isFollowing = false

  constructor(
    view: object,
    readonly viewed: Data,
    shallow: boolean,
  ) {
    super(view, shallow ? Mode.Readonly | Mode.Shallow : Mode.Readonly)
  }

  /** What a reader of the view gets for a value of the source. */
  show(value: unknown): unknown {
    return this.mode & Mode.Shallow || isLegacy ? value : viewOf(value, false)
  }

  /** Catches up with the source. From the time that is reactive, the view hears of each change of shape. */
  follow(): void {
    if (this.isFollowing) return
    this.copyKeys()
    const source = observerOf(this.viewed)
    if (!source) return
    this.isFollowing = true
    this.shape = shapeOf(source)
    if (isArray(this.viewed)) this.contents = contentsOf(source)
    const listener: Listener = {
      flags: Flag.Watched,
      checkedAt: 0,
      runId: nextRunId(),
      deps: undefined,
      depsTail: undefined,
      notify: () => this.copyKeys(observerOf(this.viewed)!.changedKey as string | undefined),
    }
    link(this.shape, listener)
  }

  private copyKeys(changedKey?: string): void {
    const { value: view, viewed: source } = this
    if (isArray(source)) {
      const items = view as unknown[]
      for (let i = items.length; i < source.length; i++) this.defineKey(i)
      items.length = source.length
    } else if (isRecord(source)) {
      this.changedKey = changedKey // for a view of this view
      const keys = changedKey === undefined ? Object.keys(source).concat(Object.keys(view)) : [changedKey]
      keys.forEach((key) => {
        if (!hasOwn(source, key)) delete (view as Data)[key]
        else if (key === changedKey || !hasOwn(view, key)) this.defineKey(key)
      })
    }
  }

  private defineKey(key: string | number): void {
    const source = this.viewed
    const isItem = typeof key === 'number' && isArray(source)
    defineAccessor(
      this.value,
      key,
      () => {
        const value = source[key]
        const sub = isItem && activeSub()
        if (sub) trackValue(source, sub)
        const unwraps = isRef(value) && !isItem && !(this.mode & Mode.Shallow) && !hasMode(source, Mode.KeepsRefs)
        return this.show(unwraps ? value.value : value)
      },
      () => __DEV__ && refuse(`Setting "${String(key)}"`),
    )
  }
}

function createView(source: Data, shallow: boolean): object {
  if (isRef(source)) return new RefView(source, shallow)
  const prototype: object = Object.getPrototypeOf(source)
  const view: object = isArray(source)
    ? Object.setPrototypeOf([], arrayViewOverlay(Array.prototype))
    : Object.create(isRecord(source) ? prototype : collectionViewOverlay(prototype))
  new ViewObserver(view, source, shallow)
  return view
}

function viewOf(source: unknown, shallow: boolean): unknown {
  if (!isObject(source)) return source
  const views = shallow ? (shallowViews ||= new WeakMap()) : (deepViews ||= new WeakMap())
  let view = views.get(source)
  if (!view) {
    const isView = isRef(source) ? source instanceof RefView : isReadonly(source)
    if (isView && (shallow || !isShallow(source))) return source
    if (!isRef(source) && (isRaw(source) || !isConvertible(source))) return source
    views.set(source, (view = createView(source, shallow)))
  }
  if (!(view instanceof RefView)) (view as View).__ob__.follow()
  return view
}

function warnIfPrimitive(api: string, source: unknown): void {
  if (Object(source) !== source) warn(`${api}() cannot guard ${String(source)}. Pass an object or a ref.`)
}

/** Returns a live view of an object, array, collection or ref that refuses writes, at any depth. */
export function readonly<T extends object>(source: T): DeepReadonly<UnwrapNestedRefs<T>> {
  if (__DEV__) warnIfPrimitive('readonly', source)
  return viewOf(source, false) as DeepReadonly<UnwrapNestedRefs<T>>
}

/** Returns a live view that refuses writes at its top level only, and gives values as they are. */
export function shallowReadonly<T extends object>(source: T): Readonly<T> {
  if (__DEV__) warnIfPrimitive('shallowReadonly', source)
  return viewOf(source, true) as Readonly<T>
}
