// Readonly views. Without Proxy, a view is a second object with an accessor for each key of its source.

import { assign, defineAccessor, hasOwn, isArray, isObject, isRecord, type Data } from '../../runtimeContext/language'
import { isLegacy } from '../../runtimeContext/settings'
import { warn } from '../../runtimeContext/warn'
import { activeSub } from '../bridge/outlet'
import { Flag, link, nextRunId, type Listener } from '../graph/graph'
import { isConvertible } from '../inPlace/convert'
import type { ComputedRef } from '../refs/computed'
import { AccessorRef } from '../refs/customRef'
import { isRef } from '../state/isRef'
import { isRaw, isShallow, toRaw, type Viewer } from '../state/marks'
import { Mode } from '../state/mode'
import { contentsOf, hasMode, Observer, observerOf, shapeOf, trackValue } from '../state/observer'
import type { DeepReadonly, Ref, UnwrapNestedRefs } from '../state/types'
import { arrayViewOverlay, collectionViewOverlay, refuse } from './viewMethods'

type View = object & { __ob__: ViewObserver }

let deepViews: WeakMap<object, object> | undefined
let shallowViews: WeakMap<object, object> | undefined

function createRefView(source: Ref, shallow: boolean): Ref {
  const get = (): unknown => (shallow || isLegacy ? source.value : viewOf(source.value, false))
  const effect = (source as Partial<ComputedRef>).effect
  return assign(new AccessorRef({ get }, true), { _viewed: source, __v_isShallow: shallow, effect })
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
      firstDep: undefined,
      lastDep: undefined,
      onMarked: () => this.copyKeys(observerOf(this.viewed)!.changedKey as string | undefined),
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
  if (isRef(source)) return createRefView(source, shallow)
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
    const isView = toRaw(source) !== source
    if (isView && (shallow || !isShallow(source))) return source
    if (!isRef(source) && (isRaw(source) || !isConvertible(source))) return source
    views.set(source, (view = createView(source, shallow)))
  }
  if (!isRef(view)) (view as View).__ob__.follow()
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
