// Readonly views. Without Proxy, a view is a second object with an accessor for each key of its source.

import { isArray, isCollection, isObject, isRecord, type Data } from '../../runtimeContext/language'
import { noteStateMade, settings } from '../../runtimeContext/settings'
import { isDeepWatcherReading } from '../bridge/activeSub'
import { reportReadonlyValue, reportRefInReadonly } from '../debug/legacy'
import { ReadonlyRef } from '../refs/readonlyRef'
import { collectionOverlay, keepReadonly } from '../state/collectionMethods'
import { isRef } from '../state/isRef'
import { observerOf } from '../state/lookup'
import { needsView } from '../state/marks'
import { Mode } from '../state/mode'
import type { DeepReadonly, UnwrapNestedRefs } from '../state/types'
import { warnIfPrimitive } from '../state/warnings'
import { arrayViewOverlay } from './arrayView'
import { ViewObserver } from './viewObserver'

const deepViews = /*#__PURE__*/ new WeakMap<object, object>()
const shallowViews = /*#__PURE__*/ new WeakMap<object, object>()

class View extends ViewObserver {
  show(value: unknown, key?: PropertyKey): unknown {
    return this.mode & Mode.Shallow ? value : showDeeply(value, key)
  }
}

function showDeeply(value: unknown, key: PropertyKey | undefined): unknown {
  if (!settings.legacy) return viewOf(value, false)
  if (__DEV__ && isObject(value) && needsView(value, false) && !isDeepWatcherReading()) {
    if (typeof key !== 'string') reportReadonlyValue('an item')
    else if (isRef(value)) reportRefInReadonly(key)
    else reportReadonlyValue(`"${key}"`)
  }
  return value
}

function createView(source: Data, shallow: boolean): object {
  if (__DEV__) noteStateMade()
  if (isRef(source)) return new ReadonlyRef(source, shallow ? undefined : (value) => showDeeply(value, 'value'))
  const observer = observerOf(source)
  if (observer && observer.toReadonly) return observer.toReadonly(shallow)

  const prototype: object = Object.getPrototypeOf(source)
  const view: object = isArray(source)
    ? Object.setPrototypeOf([], arrayViewOverlay(prototype))
    : Object.create(isRecord(source) ? prototype : collectionOverlay(prototype))
  const viewer = new View(view, source, shallow).attach()
  if (isCollection(source)) viewer.keeper = keepReadonly(source, (value) => viewer.show(value))
  return view
}

function viewOf(source: unknown, shallow: boolean): unknown {
  if (!isObject(source)) return source
  const views = shallow ? shallowViews : deepViews
  let view = views.get(source)
  if (!view) {
    if (!needsView(source, shallow)) return source
    views.set(source, (view = createView(source, shallow)))
  }
  const observer = observerOf(view)
  if (observer instanceof View) observer.catchUp()
  return view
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
