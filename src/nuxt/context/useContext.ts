import type { Route } from 'vue-router'
import { computed, unref, type ComputedRef } from '../../index'
import { requireVm } from '../../integrations/currentVm'
import { nuxtRootOf } from '../host/host'
import type { NuxtContext } from '../host/nuxtContext'
import type { NuxtVm } from '../host/types'

type RouteKey = 'route' | 'from' | 'params' | 'query'

/** Nuxt's context, with the parts of the route as refs. */
export type UseContextReturn = {
  [Key in keyof NuxtContext]: Key extends RouteKey ? ComputedRef<NuxtContext[Key]> : NuxtContext[Key]
}

export function contextOf(vm: NuxtVm): NuxtContext | undefined {
  const root = nuxtRootOf(vm)
  return root?.$options?.context || root?.context
}

/** An instance outside Nuxt's tree, such as a dialog, has no route of its own. */
export function routeOf(vm: NuxtVm): Route {
  return vm.$route || nuxtRootOf(vm)?.$route || contextOf(vm)?.route
}

/** Returns Nuxt's context, with what plugins injected. `route`, `from`, `params` and `query` are computed refs. */
export function useContext(): UseContextReturn {
  const vm = requireVm<NuxtVm>('useContext')
  const context = contextOf(vm)
  const route = computed(() => routeOf(vm))
  const readFrom = (): Route | undefined => {
    // Nuxt's field is not reactive, but changes along with the route.
    unref(route)
    return context?.from
  }
  return {
    ...context,
    route,
    params: computed(() => route.value?.params ?? unref(context?.params)),
    query: computed(() => route.value?.query ?? unref(context?.query)),
    from: computed(readFrom),
  } as UseContextReturn
}

/**
 * Calls a function with Nuxt's plain context.
 * @deprecated Use `useContext`.
 */
export function withContext(callback: (context: NuxtContext) => void): void {
  callback(contextOf(requireVm<NuxtVm>('withContext'))!)
}
