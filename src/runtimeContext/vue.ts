// The installed Vue and its private classes. Until `Vue.use` has run, stand-ins take their place.

import type { VNode } from 'vue'
import { joinCommons } from './copies'
import type { Vm, VueClass, VueMarks, VueObserverPrototype, Watcher } from './internals'
import { noop, type AnyFunction } from './language'

/** The base constructor, which owns the config and the queue. */
export let Vue: VueClass | undefined
/** The constructor that was installed last: the base, or a subclass of it. */
export let InstalledVue: VueClass | undefined
/** Holds the watcher that Vue's accessors report their reads to. */
export let Dep: { target?: object | null } = {}
export let watcherPrototype: Watcher | undefined
export let VNodeClass: AnyFunction = noop
/** Valid once `detectEnvironment` has run. */
export let isServer = false

/** The parent of our observers' prototype. It joins Vue's chain, so that Vue takes them for its own. */
export const observerBase = {}

const connectionListeners: ((base: VueClass) => void)[] = []
let isEnvironmentKnown = false
let isEnvironmentNeeded = false
let observerClassListener: ((prototype: VueObserverPrototype) => void) | undefined

export function baseOf(Ctor: VueClass): VueClass {
  return Ctor.super ? baseOf(Ctor.super) : Ctor
}

/** Takes what we need from a Vue, and tells whether that is another than before. */
export function connect(Ctor: VueClass): boolean {
  InstalledVue = Ctor
  const base = baseOf(Ctor)
  if (base === Vue) return false
  Vue = base
  joinCommons(base)

  // A bare object serves as the instance: a real one would run the app's global mixins.
  const probe = { _watchers: [] as Watcher[], key: 0 }
  base.util.defineReactive(probe, 'key', 0)
  base.prototype.$watch.call(probe as unknown as Vm, (() => probe.key) as never, noop)
  const watcher = probe._watchers[0]
  watcherPrototype = Object.getPrototypeOf(watcher)
  Dep = watcher.deps[0].constructor as typeof Dep
  VNodeClass = base.prototype._e().constructor as AnyFunction

  if (watcher.id > 1) base.nextTick(padTargetStack)
  else padTargetStack()
  isEnvironmentKnown = false
  if (isEnvironmentNeeded) detectEnvironment()
  for (const listener of connectionListeners) listener(base)
  return true
}

/** Calls back with the base constructor: now, if there is one, and for each that is connected later. */
export function whenConnected(listener: (base: VueClass) => void): void {
  connectionListeners.push(listener)
  if (Vue) listener(Vue)
}

/**
 * An array that is emptied gives up its storage, so each outermost push on Vue's stack of targets
 * allocates anew, and the graph benchmarks take 1.3 times as long. This leaves an `undefined` at the bottom:
 * `get` pushes its `this`, and throws before it can pop. It must run while no watcher is on the stack.
 */
function padTargetStack(): void {
  try {
    watcherPrototype!.get.call(undefined)
  } catch {
    // That was the point.
  }
}

/**
 * Vue decides once whether it runs on a server, and answers "no" if the server renderer has not
 * loaded yet. `Vue.use` often comes before that, so we ask only when state or a component is made.
 */
export function detectEnvironment(): void {
  if (isEnvironmentKnown) return
  isEnvironmentNeeded = true
  if (!Vue) return
  isServer = Vue.prototype.$isServer
  // There is no observer on the server, nor while Vue initialises props.
  const observer = Vue.observable<VueMarks>({}).__ob__
  if (observer) Object.setPrototypeOf(observerBase, Object.getPrototypeOf(observer))
  isEnvironmentKnown = isServer || !!observer
  if (observer && observerClassListener) observerClassListener(Object.getPrototypeOf(observer))
}

/** `isServer`, for the v3 entries: see `getCurrent`. */
export function runsOnServer(): boolean {
  detectEnvironment()
  return isServer
}

/** Calls back with the prototype of Vue's observers, as soon as that is known. On a server it never is. */
export function onObserverClass(listener: (prototype: VueObserverPrototype) => void): void {
  observerClassListener = listener
  isEnvironmentKnown = false
  detectEnvironment()
}

/** Tells whether a `Dep` belongs to the Vue that we are connected to. */
export function isOwnVueDep(dep: object): boolean {
  return dep.constructor === (Dep as object)
}

export function requireVue(api: string): VueClass {
  if (InstalledVue) return InstalledVue
  throw new Error(api + '() needs the plugin. Call Vue.use(VueCompositionAPI) first.')
}

/** Tells whether a value is a virtual node. */
export function isVNode(value: unknown): value is VNode {
  return value instanceof VNodeClass
}

/** Waits for the next flush of watchers and renders: calls the callback after it, or returns a promise. */
export function nextTick(): Promise<void>
export function nextTick<T = undefined>(callback: (this: T) => void, context?: T): void
export function nextTick(callback?: () => void, context?: unknown): Promise<void> | void {
  if (Vue) return Vue.nextTick(callback as () => void, context)
  return Promise.resolve().then(callback && callback.bind(context))
}
