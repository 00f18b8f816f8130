// What all our Proxies have in common: how they make themselves known to Vue 2, to the main entry and to libraries.

import { isArray, isObject } from '../../runtimeContext/language'
import { answerHasOwnObserver } from '../../runtimeContext/proxyObserver'
import { detectEnvironment } from '../../runtimeContext/vue'
import { activeSub } from '../bridge/activeSub'
import { ArrayWalk } from '../bridge/arrayWalk'
import { bridge } from '../bridge/bridge'
import type { Source, Subscriber } from '../graph/graph'
import { isReactive, isReadonly, isShallow, toRaw } from '../state/marks'
import { Mode } from '../state/mode'
import { Observer } from '../state/observer'
import type { Viewer } from '../state/readonlyCollections'
import { traverse } from '../state/traverse'
import type { ProxyKind } from './kind'

export type Visit = (value: unknown) => void

const UNDERSCORE = 95

/** Tells, at little cost, whether a key may be one that `readMark` answers. */
export function mayBeMark(key: string | symbol): boolean {
  return typeof key === 'string' && key.charCodeAt(0) === UNDERSCORE
}

export const NO_MARK = {}

const NO_RUN = -1

function currentRunId(): number {
  const sub = activeSub()
  return sub === undefined ? NO_RUN : sub.runId
}

/** Each Proxy has a handler of its own, which spares every read a lookup of its sources. */
export abstract class Handler {
  readonly proxy: object
  /** A trap that exists only for a moment: see `answerHasOwnObserver`. */
  getOwnPropertyDescriptor: ProxyHandler<object>['getOwnPropertyDescriptor'] = undefined
  private observer: ProxyObserver | undefined = undefined

  constructor(
    target: object,
    readonly kind: ProxyKind,
  ) {
    this.proxy = new Proxy(target, this)
  }

  /** What the Proxy stands for. */
  abstract getSource(): object
  /** What a Vue 2 watcher of the Proxy as a whole subscribes to. */
  abstract getShape(): Source
  /** For a deep watcher: subscribes to all that it holds, and visits each value. */
  abstract readAll(sub: Subscriber, visit: Visit): void
  /** True if its values are in its enumerable keys, where Vue's deep watchers look. */
  abstract isWalkable(): boolean
  /** Something has been changed behind its traps. */
  triggerEverything(): void {}

  getObserver(): ProxyObserver {
    detectEnvironment()
    const observer = (this.observer ||= new ProxyObserver(this))
    if (observer.vueWalk) observer.vueWalk.wasObserverRead = true
    observer.askedForIn = currentRunId()
    return observer
  }

  /** Tells whether a read of `length` is to be answered with 0. A frozen array's must be the true one. */
  protected hidesItems(target: object): boolean {
    return this.observer !== undefined && this.observer.takeNeedlessWalk() && Object.isExtensible(target)
  }

  getPrototypeOf(target: object): object | null {
    this.getOwnPropertyDescriptor = answerHasOwnObserver
    return Object.getPrototypeOf(target)
  }

  /** Answers the keys by which state is recognised. They are never tracked. */
  protected readMark(target: object, key: string | symbol, receiver: object): unknown {
    switch (key) {
      case '__ob__':
        return this.isReceiver(target, receiver) ? this.getObserver() : undefined
      case '__v_raw':
        return this.isReceiver(target, receiver) ? this.getSource() : undefined
      case '__v_isReactive':
        return !(this.kind.mode & Mode.Readonly)
      case '__v_isReadonly':
        return (this.kind.mode & Mode.Readonly) !== 0
      case '__v_isShallow':
        return (this.kind.mode & Mode.Shallow) !== 0
      case '__v_isRef':
      case '__v_skip':
      case '_isVue':
      case '__proto__':
        return Reflect.get(target, key)
    }
    return NO_MARK
  }

  /** A user's Proxy around ours counts as ours. An object that inherits from it does not. */
  protected isReceiver(target: object, receiver: object): boolean {
    return receiver === this.proxy || Object.getPrototypeOf(receiver) === Object.getPrototypeOf(target)
  }

  /** The form in which a value is kept, so that the original of a Proxy holds no Proxies. */
  toStored(value: unknown): unknown {
    if (!isObject(value) || this.kind.mode & Mode.Shallow) return value
    return isReactive(value) && !isShallow(value) && !isReadonly(value) ? toRaw(value) : value
  }
}

/** What a Proxy answers with at `__ob__`. It is made when somebody first asks. */
export class ProxyObserver extends Observer implements Viewer {
  readonly source: object
  /** Of an array that Vue holds. */
  vueWalk: ArrayWalk | undefined = undefined
  /** The run that last read `__ob__`. Vue's accessors keep the observer, so they never do. */
  askedForIn = NO_RUN
  /** The run for which Vue is about to walk the array, to no purpose. */
  private needlessWalkIn = NO_RUN

  constructor(readonly handler: Handler) {
    super(handler.proxy, handler.kind.mode)
    this.source = handler.getSource()
  }

  getShape(): Source {
    return (this.shape ||= this.handler.getShape())
  }

  /** Only a `Vue.set` that was taken before our installation calls this, having defined a key its own way. */
  triggerShape(): void {
    this.handler.triggerEverything()
  }

  /**
   * Vue's watchers expect to hear of the shape of what a prop holds. Our effects and computeds subscribe to what they
   * read and no more, as in Vue 3.5. Otherwise one that pushes to a prop would run again for its own write.
   */
  trackForVue(sub: Subscriber): void {
    const isFromAccessor = this.askedForIn !== sub.runId
    if (isFromAccessor && sub === bridge.reader()) {
      if (isArray(this.value)) this.needlessWalkIn = sub.runId
    } else {
      this.trackShape(sub)
      if (isArray(this.value)) (this.vueWalk ||= new ArrayWalk()).expect(sub)
    }
  }

  /** Call it at each read of `length`. True if that read starts a walk by Vue that its reader has no use for. */
  takeNeedlessWalk(): boolean {
    const runId = this.needlessWalkIn
    if (runId === NO_RUN) return this.vueWalk !== undefined && this.vueWalk.takeRepeat()
    this.needlessWalkIn = NO_RUN
    return runId === currentRunId()
  }

  trackForDeepWatcher(): void {
    if (!this.handler.isWalkable()) traverse(this.value, Infinity)
  }

  readAll(sub: Subscriber, visit: Visit): void {
    this.handler.readAll(sub, visit)
  }

  show(value: unknown): unknown {
    return this.handler.kind.show(value)
  }

  toReadonly(isShallow: boolean): object {
    return this.handler.kind.toReadonly(this.value, isShallow)
  }
}

/** For the methods of a Proxy, whose `this` is that Proxy unless the method was borrowed. */
export function handlerOf(proxy: unknown): Handler | undefined {
  const observer = isObject(proxy) && proxy.__ob__
  if (!(observer instanceof ProxyObserver)) return undefined
  // That read was ours, and no call of `depend` follows it.
  observer.askedForIn = NO_RUN
  return observer.handler
}
