// The record that every kind of state answers with at `__ob__`, and the tracking of its shape.

import { thisCopy, type Commons } from '../../runtimeContext/copies'
import type { DepLike, VueObserver } from '../../runtimeContext/internals'
import { detectEnvironment, observerBase } from '../../runtimeContext/vue'
import type { Derived } from '../bridge/derived'
import { StandInDep, type DepOwner } from '../bridge/standInDep'
import { auditChange, auditRead, type AuditedState } from '../debug/audit'
import { link, Source, trigger, type Subscriber } from '../graph/graph'
import { Mode } from './mode'

/** What may be found at `__ob__`: Vue's observer, or that of any copy of this plugin. */
export interface FoundObserver extends VueObserver {
  mode?: number
  readonly source?: object
  readonly replaced?: FoundObserver
  readonly commons?: Commons
}

/** Tells the audit of a read, except where keys come and go by design, or where every write is seen. */
export function auditObserver(observer: Observer, source: Source): void {
  if (!__DEV__) return
  const isRootData = observer.vmCount > 0 || (!!observer.replaced && observer.replaced.vmCount > 0)
  if (!isRootData && !(observer.mode & ~(Mode.Shallow | Mode.KeepsRefs))) auditRead(observer, source)
}

export class Observer implements FoundObserver, DepOwner, AuditedState {
  vmCount = 0
  /** Changes when a key is added or removed, and when an array is mutated. */
  shape: Source | undefined = undefined
  /** Of an array: changes with its own shape and with that of any item. */
  contents: Derived | undefined = undefined
  /** The last deep walk that came by. */
  walkedIn = 0
  protected shapeDep: DepLike | undefined = undefined
  /** Of a readonly view or a Proxy: the object that it stands for. */
  declare readonly source?: object
  /** The observer that the object had before, whose readers must still hear of its shape. */
  declare replaced?: FoundObserver
  /** Of a collection: its `CollectionKeeper`. */
  declare keeper?: object

  constructor(
    public value: object,
    public mode: number,
  ) {}

  get dep(): DepLike {
    return (this.shapeDep ||= new StandInDep(this))
  }

  /** Tells another copy of this plugin whether the two work with one Vue. */
  get commons(): Commons {
    return thisCopy.commons
  }

  /** Puts the observer on its object. Vue takes it for one of its own, and so leaves the object alone. */
  attach(): this {
    detectEnvironment()
    Object.defineProperty(this.value, '__ob__', { value: this, writable: true, configurable: true })
    return this
  }

  getShape(): Source {
    return (this.shape ||= new Source())
  }

  trackShape(sub: Subscriber): void {
    const shape = this.shape || this.getShape()
    link(shape, sub)
    if (__DEV__) auditObserver(this, shape)
  }

  triggerShape(): void {
    if (__DEV__) auditChange(this)
    // The shape is then the inlet of that Dep.
    if (this.replaced) this.replaced.dep.notify()
    else if (this.shape) trigger(this.shape)
  }

  trackForVue(sub: Subscriber): void {
    this.trackShape(sub)
  }

  trackForDeepWatcher(sub: Subscriber): void {
    this.trackShape(sub)
  }

  /** A kind of state that has a quicker way to read all that it holds, for a deep watcher, defines this. */
  readAll?(sub: Subscriber, visit: (value: unknown) => void): void

  /** A kind of state that has readonly forms of its own defines this. */
  toReadonly?(isShallow: boolean): object
}
Object.setPrototypeOf(Observer.prototype, observerBase)
