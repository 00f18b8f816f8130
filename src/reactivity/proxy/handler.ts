// What all our Proxies have in common: how they make themselves known to Vue 2, to the main entry and to libraries.

import { isArray, isObject } from '../../runtimeContext/language'
import { answerHasOwnObserver } from '../../runtimeContext/proxyObserver'
import { detectEnvironment } from '../../runtimeContext/vue'
import { activeSub } from '../bridge/activeSub'
import { bridge } from '../bridge/bridge'
import { Flag, type Source, type Subscriber } from '../graph/graph'
import { isReactive, isReadonly, isShallow, toRaw } from '../state/marks'
import { Mode } from '../state/mode'
import { Observer } from '../state/observer'
import { trackValue } from '../state/shapes'
import { traverse } from '../state/traverse'
import type { ProxyKind } from './kind'

export type Visit = (value: unknown) => void

const UNDERSCORE = /*#__PURE__*/ '_'.charCodeAt(0)

/** Tells, at little cost, whether a key may be one that `readMark` answers. */
export function mayBeMark(key: string | symbol): boolean {
  return typeof key === 'string' && key.charCodeAt(0) === UNDERSCORE
}

export const NO_MARK = {}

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
    // V8 looks the trap up at each read, with no cache, and finds an own key soonest.
    // eslint-disable-next-line no-self-assign
    this.get = this.get
    this.proxy = new Proxy(target, this)
  }

  abstract get(target: object, key: string | symbol, receiver: object): unknown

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
    return (this.observer ||= new ProxyObserver(this))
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

  /** What a reader gets for a value that is held at no particular key. */
  show(value: unknown): unknown {
    return isObject(value) ? this.showHeld(value, activeSub()) : value
  }

  protected showHeld(value: object, sub: Subscriber | undefined): unknown {
    const shown = this.kind.show(value) as object
    // What gets no Proxy may be state that was converted in place.
    if (sub !== undefined && (shown === value || sub.flags & Flag.HearsShapes)) trackValue(shown, sub)
    return shown
  }

  /** The form in which a value is kept, so that the original of a Proxy holds no Proxies. */
  toStored(value: unknown): unknown {
    if (!isObject(value) || this.kind.mode & Mode.Shallow) return value
    return isReactive(value) && !isShallow(value) && !isReadonly(value) ? toRaw(value) : value
  }
}

/** What a Proxy answers with at `__ob__`. It is made when somebody first asks. */
export class ProxyObserver extends Observer {
  readonly source: object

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
   * Vue's watchers expect to hear of the shape of what an accessor hands them. Our effects and computeds subscribe
   * to what they read and no more, as in Vue 3.5. But Vue reads all of an array for them: see vueGetter.ts.
   */
  trackForVue(sub: Subscriber): void {
    if (sub !== bridge.running || isArray(this.value)) this.trackShape(sub)
  }

  trackForDeepWatcher(): void {
    if (!this.handler.isWalkable()) traverse(this.value, Infinity)
  }

  readAll(sub: Subscriber, visit: Visit): void {
    this.handler.readAll(sub, visit)
  }

  toReadonly(isShallow: boolean): object {
    return this.handler.kind.toReadonly(this.value, isShallow)
  }
}

/** For the methods of a Proxy, whose `this` is that Proxy unless the method was borrowed. */
export function handlerOf(proxy: unknown): Handler | undefined {
  const observer = isObject(proxy) && proxy.__ob__
  return observer instanceof ProxyObserver ? observer.handler : undefined
}
