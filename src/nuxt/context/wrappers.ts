// Composables that give what Nuxt and its modules put on each instance.

import type Vue from 'vue'
import type VueRouter from 'vue-router'
import type { Route } from 'vue-router'
import type { Store } from 'vuex'
import { computed, inject, type ComputedRef, type Data, type InjectionKey } from '../../index'
import { requireVm } from '../../integrations/currentVm'
import { hasHost } from '../host/host'
import type { NuxtVm } from '../host/types'
import { contextOf, routeOf } from './useContext'

/** Makes a composable that returns one property of the instance, as a computed unless told otherwise. */
export function wrapProperty<Name extends keyof Vue, IsComputed extends boolean = true>(
  name: Name,
  makeComputed?: IsComputed,
): () => IsComputed extends true ? ComputedRef<Vue[Name]> : Vue[Name]
/** Makes a composable that returns a computed of one property of the instance, such as `$i18n`. */
export function wrapProperty<T = any>(name: string, makeComputed?: true): () => ComputedRef<T>
/** Makes a composable that returns one property of the instance as it is. */
export function wrapProperty<T = any>(name: string, makeComputed: false): () => T
export function wrapProperty(name: string, makeComputed = true): () => unknown {
  return () => {
    const vm = requireVm<Data>(`wrapProperty("${name}")`)
    return makeComputed ? computed(() => vm[name]) : vm[name]
  }
}

/** Returns a computed of the current route. */
export function useRoute(): ComputedRef<Route> {
  const vm = requireVm<NuxtVm>('useRoute')
  return computed(() => routeOf(vm))
}

/** Returns the router. In a unit test that gave none, it returns `undefined`. */
export function useRouter(): VueRouter {
  const vm = requireVm<NuxtVm>('useRouter')
  const router = vm.$router || contextOf(vm)?.app?.router
  if (!router && hasHost()) throw new Error('useRouter() found no router. Call it in a component of the Nuxt app.')
  return router
}

/** Returns the Vuex store. A key types its state, and finds another store if one was provided under it. */
export function useStore<State = any>(key?: InjectionKey<Store<State>> | string): Store<State>
/** Returns the Vuex store. The key carries the type of its state. */
export function useStore<State = any>(key: InjectionKey<State>): Store<State>
export function useStore(key?: InjectionKey<unknown> | string): Store<unknown> {
  const vm = requireVm<NuxtVm>('useStore')
  const provided = key && inject<Store<unknown> | null>(key as string, null)
  const store = provided || vm.$store || contextOf(vm)?.store
  // A unit test need not mock a store that it does not use.
  if (!store && hasHost()) throw new Error('useStore() found no store. Nuxt makes one once store/ holds a file.')
  return store
}
