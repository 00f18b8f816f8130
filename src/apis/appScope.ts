// What an app keeps to its own tree: provides, global properties, and the right of way for its assets.

import { addProvides, mergeProvideOption, providesOf } from '../component/provides'
import type { AppHooks, ComponentVm } from '../component/state'
import { callEachGuarded } from '../reactivity/bridge/errors'
import type { VueClass } from '../runtimeContext/internals'
import { assign, defineFallback, defineValue, forEachKey, hasOwn, type Data } from '../runtimeContext/language'
import { warn } from '../runtimeContext/warn'

export type AssetKind = 'components' | 'directives'

export class AppScope implements AppHooks {
  readonly appConfig: AppHooks['appConfig'] = { globalProperties: {} }
  readonly _provided = {}
  readonly unmountCallbacks: (() => void)[] = []
  private readonly assets: Partial<Record<AssetKind, Data>> = {}
  /** The app's version of each component's registry. */
  private registries: WeakMap<Data, Data> | undefined

  constructor(protected readonly Vue: VueClass) {}

  register(kind: AssetKind, name: string, asset: unknown): void {
    const own = (this.assets[kind] ||= {})
    own[name] = asset
    this.registries = undefined
  }

  /** A root has a copy of what its app provides, so that the `inject` option finds it. */
  provide(key: PropertyKey, value: unknown, root: ComponentVm | undefined): void {
    defineValue(this._provided, key, value, true)
    if (root) defineValue(providesOf(root), key, value, true)
  }

  find(kind: AssetKind, name: string): unknown {
    const own = this.assets[kind]
    return own && hasOwn(own, name) ? own[name] : this.Vue.options[kind][name]
  }

  attach(root: ComponentVm): void {
    root._app = this
    addProvides(root, this._provided)
    if (root.$options.provide) mergeProvideOption(root)
    this.prepare(root)
  }

  unmount(root: ComponentVm | undefined): void {
    if (root) {
      callEachGuarded(this.unmountCallbacks.splice(0), root, 'app unmount cleanup function')
      root.$destroy()
    } else if (__DEV__) {
      warn('app.unmount() was called on an app that is not mounted. Call app.mount() first.')
    }
  }

  prepare(vm: ComponentVm): void {
    const options = vm.$options
    if (this.assets.components) options.components = this.registryFor(options.components, 'components')
    if (this.assets.directives) options.directives = this.registryFor(options.directives, 'directives')
    for (const key of Object.keys(this.appConfig.globalProperties)) this.showProperty(vm, key)
  }

  private showProperty(vm: ComponentVm, key: string): void {
    const { props, computed } = vm.$options
    const isDeclared = (props && hasOwn(props, key)) || (computed && hasOwn(computed, key))
    if (!isDeclared && !hasOwn(vm, key)) defineFallback(vm, key, () => this.appConfig.globalProperties[key])
  }

  /** Puts the app's assets between a component's own and the global ones. */
  private registryFor(original: Data, kind: AssetKind): Data {
    const registries = (this.registries ||= new WeakMap())
    let registry: Data | undefined = registries.get(original)
    if (!registry) {
      const shared: Data = Object.create(original)
      const own = this.assets[kind]!
      forEachKey(own, (name) => {
        if (original[name] === this.Vue.options[kind][name]) shared[name] = own[name]
      })
      registries.set(original, (registry = assign(Object.create(shared) as Data, original)))
    }
    return registry
  }
}
