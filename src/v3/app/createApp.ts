import { injectFrom } from '../../apis/inject'
import type { AssetKind } from '../../apis/appScope'
import { instanceOf } from '../../component/instance'
import { stateOf, type ComponentVm } from '../../component/state'
import { addHook } from '../../runtimeContext/current'
import { forwardKey, type Data } from '../../runtimeContext/language'
import { requireVue } from '../../runtimeContext/vue'
import { warn } from '../../runtimeContext/warn'
import { toVue2Component } from '../components/functional'
import type { App, AppConfig, AppContext } from '../types/app'
import type { Component } from '../types/component'
import type { Directive } from '../types/directive'
import { version } from './version'
import { toVue2Directive } from '../vnodes/props/directives'
import { contexts, linkContext } from './context'
import { defineGlobalProperties } from './globalProperties'
import { defineHandlers } from './handlers'
import { createRoot, findContainer, mountInside } from './mount'
import { installOnApp } from './plugins'
import { Vue3AppScope } from './scope'

/** For each app, the function that makes a root instance its own. */
const attachers = /*#__PURE__*/ new WeakMap<App, (root: ComponentVm) => void>()

function buildApp(rootComponent: Component, rootProps: Data | null | undefined, hydrates: boolean): App {
  const Vue = requireVue('createApp')
  const scope = new Vue3AppScope(Vue)
  const plugins = new Set<unknown>()
  let root: ComponentVm | undefined
  let container: Element | ShadowRoot | null = null

  const config = Object.assign(scope.appConfig, { compilerOptions: {} }) as AppConfig
  for (const key of ['optionMergeStrategies', 'performance']) forwardKey(config, key, Vue.config)
  defineHandlers(Vue, config)

  const context = {
    config,
    provides: scope._provided,
    mixins: scope.mixins,
    components: {},
    directives: {},
  } as AppContext
  const refresh = (): App => {
    if (root) scope.refresh(root)
    return app
  }
  defineGlobalProperties(config, refresh)
  const register =
    (kind: AssetKind, translate: (definition: never) => unknown) => (name: string, definition?: unknown) => {
      if (!definition) return context[kind][name]
      context[kind][name] = definition as Component & Directive
      scope.register(kind, name, translate(definition as never))
      return refresh()
    }

  const app: App = {
    version,
    config,
    _context: context,
    _container: null,
    get _instance() {
      return root ? instanceOf(root) : null
    },
    component: register('components', toVue2Component) as App['component'],
    directive: register('directives', toVue2Directive) as App['directive'],
    use(plugin: unknown, ...options: unknown[]) {
      if (plugins.has(plugin)) {
        if (__DEV__) warn('app.use() was given a plugin that this app has already. Remove the second call.')
        return app
      }
      plugins.add(plugin)
      installOnApp(app, plugin, options)
      return refresh()
    },
    mixin(mixin) {
      if (!scope.mixins.includes(mixin)) scope.addMixin(mixin)
      return app
    },
    provide(key, value) {
      scope.provide(key as PropertyKey, value, root)
      return app
    },
    runWithContext: (fn) => injectFrom(scope, fn),
    mount(target) {
      if (root) {
        if (__DEV__) warn('app.mount() was called on an app that has a root. Make another with createApp().')
      } else if ((container = findContainer(target))) {
        mountInside(createRoot(Vue, rootComponent, rootProps, adoptApp(app)), container, hydrates)
        app._container = container
      }
      return (root && (stateOf(root).exposed || root)) as never
    },
    unmount() {
      const vm = root
      root = undefined
      scope.unmount(vm)
      if (vm && container) container.textContent = ''
    },
    onUnmount(callback) {
      scope.unmountCallbacks.push(callback)
    },
  }

  context.app = app
  linkContext(scope, context)
  attachers.set(app, (vm) => {
    if (__DEV__ && root) warn('adoptApp() was given an app that has a root. Make one with createApp() for each root.')
    root ||= vm
    scope.attach(vm)
    // Plugins wrap `app.unmount` to clean up.
    addHook(vm, 'destroyed', () => root === vm && app.unmount())
  })
  return app
}

/** Makes an app, which keeps its plugins, components, directives and provides to itself. */
export function createApp(rootComponent: Component = {}, rootProps?: Record<string, any> | null): App {
  return buildApp(rootComponent, rootProps, false)
}

/** Like `createApp`, but `mount` hydrates the HTML that a server has rendered into the element. */
export function createSSRApp(rootComponent: Component = {}, rootProps?: Record<string, any> | null): App {
  return buildApp(rootComponent, rootProps, true)
}

/**
 * Returns a mixin by which a root from `new Vue` takes an app that was never mounted, so that the
 * app's plugins serve all its components: `new Vue({ router, store, mixins: [adoptApp(app)] })`.
 */
export function adoptApp(app: App): { beforeCreate(): void } {
  const attach = attachers.get(app)
  if (!attach)
    throw new Error('adoptApp() needs an app from the createApp() of the v3 entry, or of "vue" under the alias.')
  return {
    beforeCreate() {
      const vm = this as unknown as ComponentVm
      attach(vm.$root)
      // Vue Test Utils puts the component that it mounts under a root of its own.
      if (vm !== vm.$root) vm.$root._app!.prepare(vm)
    },
  }
}

/** A tree with no Vue 3 app has the context of one with no plugins, so that a library can name the one that it misses. */
export function appContextOf({ $root }: ComponentVm): AppContext {
  const owner = $root._app || $root
  if (!contexts.has(owner)) contexts.set(owner, createApp()._context)
  return contexts.get(owner)!
}
