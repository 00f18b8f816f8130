// The private parts of Vue 2.6 that we rely on. This is the only place that types them.

import type Vue from 'vue'
import type { VNode, VueConstructor } from 'vue'
import type { AnyFunction, Data } from './language'

/** What Vue's `Dep` needs of a subscriber. */
export interface DepSubscriber {
  id: number
  update(): void
  /** True of the watcher of an options computed. */
  lazy?: boolean
  dirty?: boolean
}

/** What Vue's observers and accessors need of a `Dep`. */
export interface DepLike {
  readonly id: number
  depend(): void
  notify(): void
}

export interface Dep extends DepLike {
  subs: DepSubscriber[]
}

/** What Vue's queue needs of a watcher. It runs them in the order of their ids, and drops a repeated id. */
export interface QueueEntry {
  id: number
  vm: object
  run(): void
}

export interface Watcher extends DepSubscriber, QueueEntry {
  vm: Vm
  active: boolean
  sync: boolean
  deep: boolean
  /** True of `$watch` and the `watch` option. */
  user: boolean
  /** A render watcher's, which calls the `beforeUpdate` hooks. */
  before?(): void
  /** What the run in progress has read. It is empty between runs. */
  newDeps?: object[]
  deps: Dep[]
  addDep(dep: { id: number }): void
  get(): unknown
  teardown(): void
}

/** What Vue expects to find at `__ob__`. */
export interface VueObserver {
  value: object
  readonly dep: DepLike
  /** How many instances have this object as their root `$data`. */
  vmCount: number
}

/** What Vue looks for on a value before it converts it. */
export interface VueMarks {
  __ob__?: VueObserver
  /** True of an instance. Vue converts nothing that has it. */
  _isVue?: boolean
}

/** The methods by which Vue's `Observer` converts what an object or an array holds. */
export interface VueObserverPrototype {
  walk(this: VueObserver, object: object): void
  observeArray(this: VueObserver, items: unknown[]): void
}

export type HookName =
  | 'beforeMount'
  | 'mounted'
  | 'beforeUpdate'
  | 'updated'
  | 'activated'
  | 'deactivated'
  | 'beforeDestroy'
  | 'destroyed'
  | 'errorCaptured'
  | 'serverPrefetch'
  | 'renderTracked'
  | 'renderTriggered'

/** Options after merging: hooks are lists, and props an object. */
export interface MergedOptions extends Partial<Record<HookName, AnyFunction[]>> {
  name?: string
  /** The path of a single-file component, and the tag that a parent used. Vue names a component by them. */
  __file?: string
  _componentTag?: string
  setup?: unknown
  data?: Data | ((this: Vm, vm: Vm) => unknown)
  provide?: object | ((this: Vm) => object | undefined)
  render?: AnyFunction
  props?: Data
  propsData?: Data
  computed?: Data
  components: Data
  directives: Data
  emits?: string[] | Record<string, AnyFunction | null>
  model?: { prop?: string; event?: string }
}

/** A Vue instance. Modules that keep something of their own on it extend this type. */
export interface Vm extends Omit<Vue, '$options' | '$parent' | '$root' | '$refs' | '$createElement'> {
  $options: MergedOptions
  $parent?: Vm
  $root: Vm
  $refs: Data
  $createElement: (tag?: unknown, data?: unknown, children?: unknown, normalization?: unknown) => VNode
  _c: Vm['$createElement']
  _uid: number
  /** Missing until the `data` option has returned. */
  _data: Data
  _props?: Data
  _provided?: object
  /** The render watcher, from the first render on. */
  _watcher: Watcher | null
  /** Made just before the props. Vue tears these down after `beforeDestroy`, and before it destroys the children. */
  _watchers: Pick<Watcher, 'deps' | 'teardown'>[]
  _hasHookEvent: boolean
  _inactive: boolean | null
  _isMounted: boolean
  _isBeingDestroyed: boolean
  _isDestroyed: boolean
  _events: Record<string, unknown>
  _render(): VNode
  /** Patches the DOM. */
  _update(vnode: VNode, hydrating?: boolean): void
  /** Makes an empty vnode. */
  _e(): VNode
}

export interface VueClass extends VueConstructor {
  /** Set on subclasses, such as the copies that `createLocalVue()` makes. */
  super?: VueClass
  cid: number
  prototype: Vm
  options: MergedOptions
  util: {
    warn(message: string, vm?: unknown): void
    defineReactive(target: object, key: string, value: unknown): void
  }
  /** vue-demi reads this to learn whether it must install us. */
  __composition_api_installed__?: boolean
}
