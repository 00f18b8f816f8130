import type Vue from 'vue'
import type { ComponentOptions, PluginFunction, PluginObject, VueConstructor } from 'vue'
import type { ComponentVm } from '../component/state'
import type { Component } from '../component/types/component'
import { forEachKey, forwardKey, type Data } from '../runtimeContext/language'
import { requireVue } from '../runtimeContext/vue'
import { warn } from '../runtimeContext/warn'
import { AppScope, type AssetKind } from './appScope'
import type { Directive } from './directives'
import { injectFrom, type InjectionKey } from './inject'

/** `Vue.config`, which all apps share, with two settings that are the app's own. */
export type AppConfig = VueConstructor['config'] & {
  /** Properties that every instance in this app has. */
  globalProperties: Record<string, any>
  /** What the ids from `useId` start with: `v` unless given. */
  idPrefix?: string
}

/** What `createApp` returns. */
export interface App<_Host = any> {
  config: AppConfig
  /** Installs a plugin on Vue, for all apps. */
  use<Options>(plugin: PluginObject<Options> | PluginFunction<Options>, options?: Options): this
  use(plugin: PluginObject<any> | PluginFunction<any>, ...options: any[]): this
  /** Adds a global mixin, for all apps. */
  mixin(mixin: VueConstructor | ComponentOptions<Vue>): this
  /** Returns a registered component. */
  component(name: string): VueConstructor
  /** Registers a component globally. In this app's tree, it wins over another app's of the same name. */
  component(name: string, component: Component): this
  /** Returns a registered directive. */
  directive(name: string): Directive | undefined
  /** Registers a directive, as `component` does. */
  directive(name: string, directive: Directive): this
  /** Provides a value to every component of this app. */
  provide<T>(key: InjectionKey<T> | symbol | string | number, value: T): this
  /** Calls a function in which `inject` finds what the app provides. */
  runWithContext<T>(fn: () => T): T
  /** Makes the root instance, and puts it in the place of an element. */
  mount(element?: Element | string, hydrating?: boolean): Vue
  /** Destroys the root instance. Its DOM stays. */
  unmount(): void
  /** Registers a function for `unmount` to call. */
  onUnmount(callback: () => void): void
}

/** Makes an app from a root component, whose options (such as `router` and `store`) go to `new Vue`. */
export function createApp(rootComponent: Component | Data, rootProps?: Data | object | null): App {
  const Vue = requireVue('createApp')
  const scope = new AppScope(Vue)
  let root: ComponentVm | undefined

  // Plugins take `globalProperties` on `Vue.config` as a sign of Vue 3, so the app has a config of its own.
  const config = scope.appConfig as AppConfig
  forEachKey(Vue.config, (key) => forwardKey(config, key, Vue.config))

  const register = (kind: 'component' | 'directive', registry: AssetKind) => (name: string, definition?: unknown) => {
    if (!definition) return scope.find(registry, name)
    Vue[kind](name, definition as never)
    scope.register(registry, name, Vue.options[registry][name])
    return app
  }

  const app: App = {
    config,
    component: register('component', 'components') as App['component'],
    directive: register('directive', 'directives') as App['directive'],
    use() {
      // eslint-disable-next-line prefer-spread
      Vue.use.apply(Vue, arguments as never)
      return app
    },
    mixin(mixin) {
      Vue.mixin(mixin)
      return app
    },
    provide(key, value) {
      scope.provide(key as PropertyKey, value, root)
      return app
    },
    runWithContext: (fn) => injectFrom(scope, fn),
    mount(element, hydrating) {
      if (root) {
        if (__DEV__) warn('app.mount() was called on an app that is mounted. Make another with createApp().')
      } else {
        const attach = {
          beforeCreate(this: ComponentVm) {
            scope.attach(this)
          },
        }
        root = new Vue({ mixins: [attach, rootComponent], propsData: rootProps } as object) as unknown as ComponentVm
        if (!root._isMounted) root.$mount(element, hydrating)
      }
      return root as unknown as Vue
    },
    unmount() {
      const vm = root
      root = undefined
      scope.unmount(vm)
    },
    onUnmount(callback) {
      scope.unmountCallbacks.push(callback)
    },
  }
  return app
}
