// The types of `vue` in an app that has the alias: Vue 3.5's own, Vue 2's default export, and our few names.
// The build copies this folder beside dist/. The file has no import at its top, so it replaces the module's types.

declare module 'vue' {
  import type * as Vue3 from '@vue/runtime-dom'
  import type * as Vue2 from 'vue/types/index'

  export * from '@vue/runtime-dom'

  export { Vue as default } from 'vue/types/vue'
  export {
    AsyncComponent,
    CreateElement,
    DirectiveFunction,
    DirectiveOptions,
    FunctionalComponentOptions,
    PluginFunction,
    PluginObject,
    PropOptions,
    RenderContext,
    VNodeChildren,
    VNodeChildrenArrayContents,
    VNodeComponentOptions,
    VNodeData,
    VNodeDirective,
    VueConstructor,
    WatchHandler,
    WatchOptionsWithHandler,
  } from 'vue/types/index'

  /** Sets a key of state that Vue 2 has converted, so that the change is tracked. Returns the value. */
  export const set: typeof import('../dist/v3').set
  /** Deletes a key of state that Vue 2 has converted, so that the change is tracked. */
  export const del: typeof import('../dist/v3').del
  /** Changes the plugin's settings. Call it before any state is made. */
  export const configure: typeof import('../dist/v3').configure
  /** Returns a mixin by which a root from `new Vue` takes an app that was never mounted, with its plugins. */
  export function adoptApp(app: Vue3.App): { beforeCreate(): void }

  // Both versions have the names below, so each must serve the code of both.

  /**
   * A virtual node of either version. Only `any` can stand for both, since Vue 3 requires the `key` that Vue 2 may
   * leave out. The exact types are in `@vue/runtime-dom` and `vue/types/vnode`.
   */
  export type VNode<_HostNode = any, _HostElement = any, _Props = any> = any

  type PropConstructor<T> =
    { new (...args: any[]): T & object } | { (): T } | { new (): any; (): T; readonly prototype: any }

  /** Gives a prop's constructor a more exact type, as in `Object as PropType<Book>`. */
  export type PropType<T> = PropConstructor<T> | PropConstructor<T>[]

  /** A component's options: Vue 2's if the first argument is an instance, as in `ComponentOptions<Vue>`. */
  export type ComponentOptions<
    First = {},
    Second = any,
    Third = any,
    Fourth = any,
    Fifth = any,
    Sixth = any,
    Extends extends Vue3.ComponentOptionsMixin = any,
    Emits extends Vue3.EmitsOptions = any,
  > = [First] extends [Vue2.default]
    ? import('./interop').TakingVue3<Vue2.ComponentOptions<First, Second, Third, Fourth, Fifth, Sixth>>
    : Vue3.ComponentOptions<First, Second, Third, Fourth & {}, Fifth & {}, Sixth & {}, Extends, Emits>

  /** The option `computed`. With an argument, it is Vue 2's type for one getter and setter. */
  export type ComputedOptions<T = never> = [T] extends [never] ? Vue3.ComputedOptions : Vue2.ComputedOptions<T>
}

declare module '@vue/runtime-dom/jsx-runtime' {
  import type { NativeElements, ReservedProps, VNode } from '@vue/runtime-dom'

  /** vue-tsc takes the attributes of elements from here. */
  export namespace JSX {
    type Element = VNode
    type IntrinsicAttributes = ReservedProps
    type IntrinsicElements = NativeElements & Record<string, any>
  }
}
