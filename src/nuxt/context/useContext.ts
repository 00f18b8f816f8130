import type { Route } from 'vue-router'
import { computed, type ComputedRef, type Data } from '../../index'
import { requireVm } from '../../integrations/currentVm'
import type { NuxtContext, NuxtVm } from '../host/types'

type RouteKey = 'route' | 'from' | 'params' | 'query'

/** Nuxt's context, with the parts of the route as refs. */
export type UseContextReturn = {
  [Key in keyof NuxtContext]: Key extends RouteKey ? ComputedRef<NuxtContext[Key]> : NuxtContext[Key]
}

/** Returns Nuxt's context, with what plugins injected. `route`, `from`, `params` and `query` are computed refs. */
export function useContext(): UseContextReturn {
  const vm = requireVm<NuxtVm>('useContext')
  const context = vm.$root.$options.context
  return {
    ...context,
    route: computed(() => vm.$route),
    params: computed(() => vm.$route.params),
    query: computed(() => vm.$route.query),
    // Nuxt's field is not reactive, but changes along with the route.
    from: computed(() => vm.$route && context.from),
  }
}

/**
 * Calls a function with Nuxt's plain context.
 * @deprecated Use `useContext`.
 */
export function withContext(callback: (context: NuxtContext) => void): void {
  callback(requireVm<NuxtVm>('withContext').$root.$options.context)
}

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
  const vm = requireVm('useRoute')
  return computed(() => vm.$route)
}
