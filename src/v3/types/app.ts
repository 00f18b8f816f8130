import type { InjectionKey } from '../../index'
import type { Component, ComponentCustomProperties, ComponentPublicInstance } from './component'
import type { Directive } from './directive'

/** A plugin as an object. */
export interface ObjectPlugin<Options = any[]> {
  install(app: App, ...options: Options extends unknown[] ? Options : [Options]): any
}
/** A plugin as a function. */
export type FunctionPlugin<Options = any[]> = ObjectPlugin<Options>['install'] & Partial<ObjectPlugin<Options>>
/** What `app.use` takes. */
export type Plugin<Options = any[]> = FunctionPlugin<Options> | ObjectPlugin<Options>

/** An app's settings. */
export interface AppConfig {
  /** Properties that every instance in this app has. */
  globalProperties: ComponentCustomProperties & Record<string, any>
  /** Gets the errors of this app's components, in place of `Vue.config.errorHandler`. */
  errorHandler?: (error: unknown, instance: ComponentPublicInstance | null, info: string) => void
  /** Gets the warnings about this app's components, in place of `Vue.config.warnHandler`. */
  warnHandler?: (message: string, instance: ComponentPublicInstance | null, trace: string) => void
  /** What the ids from `useId` start with: `v` unless given. */
  idPrefix?: string
  /** Vue's own, which all apps share. */
  optionMergeStrategies: Record<string, (earlier: any, later: any) => any>
  /** Vue's own, which all apps share. */
  performance: boolean
  /** Plugins may write here, but Vue 2's compiler does not read it. */
  compilerOptions: Record<string, any>
}

/** What an app has registered, as `getCurrentInstance().appContext` gives it. */
export interface AppContext {
  app: App
  config: AppConfig
  provides: Record<string | symbol, any>
  mixins: object[]
  components: Record<string, Component>
  directives: Record<string, Directive>
}

/** What `createApp` returns. */
export interface App<_Host = any> {
  version: string
  config: AppConfig
  _context: AppContext
  _container: Element | ShadowRoot | null
  readonly _instance: object | null
  /** Installs a Vue 3 plugin on this app. A Vue 2 plugin goes to `Vue.use`. */
  use<Options extends unknown[]>(plugin: Plugin<Options>, ...options: Options): this
  use<Options>(plugin: Plugin<Options>, options: Options): this
  /** Adds a mixin to the components of this app. */
  mixin(mixin: Record<string, any>): this
  /** Returns a component that this app has registered. */
  component(name: string): Component | undefined
  /** Registers a component for this app alone. */
  component(name: string, component: Component): this
  /** Returns a directive that this app has registered. */
  directive(name: string): Directive | undefined
  /** Registers a directive for this app alone. */
  directive<Host = any, Value = any>(name: string, directive: Directive<Host, Value, any>): this
  /** Provides a value to every component of this app. */
  provide<T>(key: InjectionKey<T> | symbol | string, value: T): this
  /** Calls a function in which `inject` finds what the app provides. */
  runWithContext<T>(fn: () => T): T
  /** Renders the root component inside an element, in the place of its content. */
  mount(container: Element | ShadowRoot | string): ComponentPublicInstance
  /** Destroys the root, and empties the element that `mount` filled. */
  unmount(): void
  /** Registers a function for `unmount` to call. */
  onUnmount(callback: () => void): void
}
