// The installed Vue and its private classes. Until `Vue.use` has run, stand-ins take their place.

import type { VNode } from 'vue'
import { joinCommons } from './copies'
import type { Vm, VueClass, VueMarks, VueObserverPrototype, Watcher } from './internals'
import { noop, type AnyFunction } from './language'

interface Host {
  /** The base constructor, which owns the config and the queue. */
  Vue: VueClass | undefined
  /** The constructor that was installed last: the base, or a subclass of it. */
  Installed: VueClass | undefined
  /** Holds the watcher that Vue's accessors report their reads to. */
  Dep: { target?: object | null }
  watcherPrototype: Watcher | undefined
  VNode: AnyFunction
  /** Valid once `detectEnvironment` has run. */
  isServer: boolean
}

/** The Vue that we work with. Only this file writes these fields. */
export const host: Host = {
  Vue: undefined,
  Installed: undefined,
  Dep: {},
  watcherPrototype: undefined,
  VNode: noop,
  isServer: false,
}

/** The parent of our observers' prototype. It joins Vue's chain, so that Vue takes them for its own. */
export const observerBase = {}

const connectionListeners: ((base: VueClass) => void)[] = []

/** See `detectEnvironment`. */
const environment = {
  isKnown: false,
  isNeeded: false,
  onObserverClass: undefined as ((prototype: VueObserverPrototype) => void) | undefined,
}

export function baseOf(Ctor: VueClass): VueClass {
  return Ctor.super ? baseOf(Ctor.super) : Ctor
}

/** Takes what we need from a Vue, and tells whether that is another than before. */
export function connect(Ctor: VueClass): boolean {
  host.Installed = Ctor
  const base = baseOf(Ctor)
  if (base === host.Vue) return false
  host.Vue = base
  joinCommons(base)

  // A bare object serves as the instance: a real one would run the app's global mixins.
  const probe = { _watchers: [] as Watcher[], key: 0 }
  base.util.defineReactive(probe, 'key', 0)
  base.prototype.$watch.call(probe as unknown as Vm, (() => probe.key) as never, noop)
  const watcher = probe._watchers[0]
  host.watcherPrototype = Object.getPrototypeOf(watcher)
  host.Dep = watcher.deps[0].constructor as typeof host.Dep
  host.VNode = base.prototype._e().constructor as AnyFunction

  // If the probe is Vue's first watcher, no other can be running.
  if (watcher.id > 1) base.nextTick(padTargetStack)
  else padTargetStack()
  environment.isKnown = false
  if (environment.isNeeded) detectEnvironment()
  connectionListeners.forEach((listener) => listener(base))
  return true
}

/** Calls back with the base constructor: now, if there is one, and for each that is connected later. */
export function whenConnected(listener: (base: VueClass) => void): void {
  connectionListeners.push(listener)
  if (host.Vue) listener(host.Vue)
}

/**
 * An array that is emptied gives up its storage, so each outermost push on Vue's stack of targets
 * allocates anew, and the graph benchmarks take 1.3 times as long. This leaves an `undefined` at the bottom:
 * `get` pushes its `this`, and throws before it can pop. It must run while no watcher is on the stack.
 */
function padTargetStack(): void {
  try {
    host.watcherPrototype!.get.call(undefined)
  } catch {
    // The throw is what leaves the entry on the stack.
  }
}

/**
 * Vue decides once whether it runs on a server, and answers "no" if the server renderer has not
 * loaded yet. `Vue.use` often comes before that, so we ask only when state or a component is made.
 */
export function detectEnvironment(): void {
  if (environment.isKnown) return
  environment.isNeeded = true
  if (!host.Vue) return
  host.isServer = host.Vue.prototype.$isServer
  // There is no observer on the server, nor while Vue initialises props.
  const observer = host.Vue.observable<VueMarks>({}).__ob__
  if (observer) Object.setPrototypeOf(observerBase, Object.getPrototypeOf(observer))
  environment.isKnown = host.isServer || !!observer
  if (observer && environment.onObserverClass) environment.onObserverClass(Object.getPrototypeOf(observer))
}

/** Tells whether Vue runs on a server, for a caller that may be the first to ask. */
export function runsOnServer(): boolean {
  detectEnvironment()
  return host.isServer
}

/** Calls back with the prototype of Vue's observers, as soon as that is known. On a server it never is. */
export function onObserverClass(listener: (prototype: VueObserverPrototype) => void): void {
  environment.onObserverClass = listener
  environment.isKnown = false
  detectEnvironment()
}

/** Tells whether a `Dep` belongs to the Vue that we are connected to. */
export function isOwnVueDep(dep: object): boolean {
  return dep.constructor === (host.Dep as object)
}

export function requireVue(api: string): VueClass {
  if (host.Installed) return host.Installed
  throw new Error(api + '() needs the plugin. Call Vue.use(VueCompositionAPI) first.')
}

/** Tells whether a value is a virtual node. */
export function isVNode(value: unknown): value is VNode {
  return value instanceof host.VNode
}

/** Waits for the next flush of watchers and renders: calls the callback after it, or returns a promise. */
export function nextTick(): Promise<void>
export function nextTick<T = undefined>(callback: (this: T) => void, context?: T): void
export function nextTick(callback?: () => void, context?: unknown): Promise<void> | void {
  if (host.Vue) return host.Vue.nextTick(callback as () => void, context)
  return Promise.resolve().then(callback && callback.bind(context))
}
