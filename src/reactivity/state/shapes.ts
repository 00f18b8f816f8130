// No accessor runs for a missing key or an array index. So whoever reads a value also subscribes to its shape,
// and for an array to the shapes of its items. A Proxy needs neither, but a watcher of Vue's expects the first.

import { isArray, isObject } from '../../runtimeContext/language'
import { host } from '../../runtimeContext/vue'
import { activeSub } from '../bridge/activeSub'
import { onBridge, runTracked } from '../bridge/bridge'
import { Derived } from '../bridge/derived'
import { Flag, time, type Subscriber } from '../graph/graph'
import { observerOf } from './lookup'
import { Mode } from './mode'
import { auditObserver, type Observer } from './observer'

export function trackValue(value: object, sub: Subscriber): void {
  if (sub.flags & Flag.Walking) return
  const observer = observerOf(value)
  if (observer === undefined) return
  if (observer.mode & Mode.Proxy) {
    if (sub.flags & Flag.HearsShapes) observer.trackShape(sub)
  } else if (isArray(value)) {
    trackContents(observer, sub)
  } else {
    observer.trackShape(sub)
  }
}

/** Subscribes the present reader, if there is one, to the shape of a value that it is being handed. */
export function trackHanded<T>(value: T): T {
  const sub = isObject(value) && activeSub()
  if (sub) trackValue(value, sub)
  return value
}

/** It reads shapes alone, which are tracked on a server too, so its result may always be cached. */
class ServerContents extends Derived {
  runGetter(): unknown {
    return onBridge(() => runTracked(this, this.getter, undefined), undefined)
  }
}

/** One node per array walks its items, so that neither many readers nor many reads repeat the walk. */
export function contentsOf(observer: Observer): Derived {
  // A browser does without the subclass, since the graph's code slows down with each class that it meets.
  const Node = host.Vue && !host.isServer ? Derived : ServerContents
  return (observer.contents ||= new Node(() => trackItems(observer)))
}

export function trackContents(observer: Observer, sub: Subscriber): void {
  const contents = observer.contents || contentsOf(observer)
  if (contents.readIn !== sub.runId) contents.read(sub)
  if (__DEV__) auditObserver(observer, contents)
}

/** Returns the time, so that every run counts as a change. */
function trackItems(root: Observer): number {
  const sub = activeSub()!
  const lists = [root.value as unknown[]]
  root.trackShape(sub)
  for (let list; (list = lists.pop());) {
    for (let i = 0; i < list.length; i++) {
      const item = list[i]
      const observer = observerOf(item)
      if (observer === undefined || observer.mode & Mode.Proxy) continue
      if (isArray(item) && observer.getShape().readIn !== sub.runId) lists.push(item)
      observer.trackShape(sub)
    }
  }
  return time.now
}

export function hasNewShape(value: unknown, since: number): boolean {
  const observer = observerOf(value)
  return !!observer && !!observer.shape && observer.shape.changedAt > since
}

const keyChange: { target: object | undefined; key: PropertyKey | undefined } = { target: undefined, key: undefined }

/** Says which key a change of shape is about, which spares readonly views a comparison of all keys. */
export function announceKeyChange(target: object | undefined, key?: PropertyKey): void {
  keyChange.target = target
  keyChange.key = key
}

export function announcedKeyOf(target: object): PropertyKey | undefined {
  return target === keyChange.target ? keyChange.key : undefined
}
