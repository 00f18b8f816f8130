// Lets the types of Vue 2, of Vue 3.5 and of our main entry take one another's values, as the runtime does.

/* eslint-disable @typescript-eslint/no-unused-vars -- A second declaration must repeat the first's type parameters. */

import type * as Vue3 from '@vue/runtime-dom'
import type * as Vue2 from 'vue/types/index'
import type {
  ThisTypedComponentOptionsWithArrayProps as WithArrayProps,
  ThisTypedComponentOptionsWithRecordProps as WithRecordProps,
} from 'vue/types/options'
import type { CombinedVueInstance, Vue } from 'vue/types/vue'
import type { RefMark } from '../dist/vue-composition-api'

/** What only Vue 3's types call a component. Vue 2's own signatures take the others, as they always did. */
type Vue3Component =
  (new (...args: any[]) => { $: Vue3.ComponentInternalInstance }) | ((...args: any[]) => Vue3.VNodeChild)
type LazyVue3Component = () => Promise<Vue3Component | { default: Vue3Component }>

/** Vue 2's options, with components of either version. Thanks to `any`, they still pass for Vue 2's, as in a mixin. */
export type TakingVue3<Options> = Omit<Options, 'components'> & { components?: Record<string, any> }

/** Vue 2's type for a template ref cannot even be cast to an instance of Vue 3, so here it is `any`. */
type Instance<V extends Vue, Data, Methods, Computed, Props> = CombinedVueInstance<
  V,
  Data,
  Methods,
  Computed,
  Readonly<Props>
> & { $refs: Record<string, any> }

declare module 'vue/types/vue' {
  // An option's type cannot be widened from outside, so each function that takes components gains a signature.
  interface VueConstructor<V extends Vue = Vue> {
    extend<Data, Methods, Computed, Names extends string = never>(
      options: TakingVue3<WithArrayProps<V, Data, Methods, Computed, Names>> & { components: object } & ThisType<
          Instance<V, Data, Methods, Computed, Record<Names, any>>
        >,
    ): ExtendedVue<V, Data, Methods, Computed, Record<Names, any>>
    extend<Data, Methods, Computed, Props>(
      options: TakingVue3<WithRecordProps<V, Data, Methods, Computed, Props>> & { components: object } & ThisType<
          Instance<V, Data, Methods, Computed, Props>
        >,
    ): ExtendedVue<V, Data, Methods, Computed, Props>

    new <Data = object, Methods = object, Computed = object, Names extends string = never>(
      options: TakingVue3<WithArrayProps<V, Data, Methods, Computed, Names>> & { components: object } & ThisType<
          Instance<V, Data, Methods, Computed, Record<Names, any>>
        >,
    ): CombinedVueInstance<V, Data, Methods, Computed, Record<Names, any>>

    component(id: string, definition: Vue3Component | LazyVue3Component): VueConstructor
  }

  interface CreateElement {
    (tag: Vue3Component, children?: Vue2.VNodeChildren): Vue2.VNode
    (tag: Vue3Component, data?: Vue2.VNodeData, children?: Vue2.VNodeChildren): Vue2.VNode
  }
}

/** What a Vue 2 instance has before any plugin. Vue 3 has types of its own for some, and has dropped the others. */
type Vue2Member =
  | `$${'el' | 'options' | 'parent' | 'root' | 'children' | 'refs' | 'slots' | 'scopedSlots' | 'vnode'}`
  | `$${'data' | 'props' | 'attrs' | 'listeners' | 'isServer' | 'ssrContext'}`
  | `$${'mount' | 'forceUpdate' | 'destroy' | 'nextTick' | 'createElement'}`
  | `$${'set' | 'delete' | 'watch' | 'on' | 'once' | 'off' | 'emit'}`

declare module '@vue/runtime-dom' {
  /** Every component is a Vue 2 instance, so it has what Vue 2's plugins add, such as `$route` and `$store`. */
  interface ComponentCustomProperties extends Omit<Vue, Vue2Member> {}

  // A ref of either kind gets the other's mark.
  interface Ref<T = any, S = T> extends RefMark {}
}

declare module '../dist/vue-composition-api' {
  interface Ref<T, _Setter> extends Omit<Vue3.Ref, 'value' | keyof RefMark> {}
}
