import type Vue from 'vue'
import type VueRouter from 'vue-router'
import type { NavigationGuard, Route, RouteRecord } from 'vue-router'
import {
  computed,
  onActivated,
  onDeactivated,
  onScopeDispose,
  reactive,
  shallowReadonly,
  warn,
  type Data,
} from '../index'
import { requireInjected, requireVm } from './currentVm'

/** vue-router 3.0 has no name for this type. */
type Next = Parameters<NavigationGuard>[2]

/** A guard may call `next`, as in vue-router 3, or leave that parameter out and return its verdict. */
export type RouteGuard = (to: Route, from: Route, next: Next) => unknown

type Verdict = Parameters<Next>[0]

interface RoutedVm extends Vue {
  _routerRoot: Vue & { _route: Route; _reactiveRoute?: Route }
}

const ROUTE_KEYS = ['path', 'fullPath', 'name', 'hash', 'params', 'query', 'meta', 'matched', 'redirectedFrom'] as const

/** Returns the router. */
export function useRouter(): VueRouter {
  return requireInjected('useRouter', '$router', 'VueRouter')
}

/** Returns the current route as a readonly reactive object. Each of its keys is tracked by itself. */
export function useRoute(): Route {
  requireInjected('useRoute', '$router', 'VueRouter')
  const root = requireVm<RoutedVm>('useRoute')._routerRoot
  if (!root._reactiveRoute) {
    const fields: Data = {}
    ROUTE_KEYS.forEach((key) => (fields[key] = computed(() => root._route[key])))
    root._reactiveRoute = shallowReadonly(reactive(fields)) as unknown as Route
  }
  return root._reactiveRoute
}

/** The depth of the `<router-view>` that a component is rendered in. */
function viewDepthOf(vm: Vue | undefined): number | undefined {
  for (; vm; vm = vm.$parent) {
    const data = vm.$vnode && (vm.$vnode.data as { routerView?: boolean; routerViewDepth?: number })
    if (data && data.routerView) return data.routerViewDepth
  }
}

/**
 * A guard that declares `next` answers by calling it. Any other answers with its result, unless it has called
 * `next` by then: a wrapper such as `(...args) => check(...args)` declares no parameter, yet gets all three.
 */
function runGuard(api: string, guard: RouteGuard, [to, from, next]: Parameters<RouteGuard>): void {
  if (guard.length > 2) {
    guard(to, from, next)
    return
  }
  let hasAnswered = false
  function answer(verdict?: Verdict): void {
    if (!hasAnswered) next(verdict)
    else if (__DEV__) {
      warn(
        `${api}(): the guard called next() after the navigation was decided. ` +
          'Declare it as (to, from, next), or return a promise that settles after the call.',
      )
    }
    hasAnswered = true
  }
  function answerByDefault(verdict: unknown): void {
    if (!hasAnswered) answer(verdict === true ? undefined : (verdict as Verdict))
  }
  Promise.resolve(guard(to, from, answer)).then(answerByDefault, (error) =>
    answerByDefault(error instanceof Error ? error : new Error(String(error))),
  )
}

function addGuard(api: string, guard: RouteGuard, kind: 'update' | 'leave'): void {
  const router = requireInjected<VueRouter>(api, '$router', 'VueRouter')
  const vm = requireVm(api)
  const depth = viewDepthOf(vm)
  if (depth === undefined)
    throw new Error(`${api}() ran outside any <router-view>. Call it in a page, or in a child of one.`)
  // A server never destroys the component, and never navigates on from the page that it renders.
  if (vm.$isServer) return

  let isActive = true
  const remove = router.beforeEach((to, from, next) => {
    const record: RouteRecord | undefined = from.matched[depth]
    const navigation = to.matched[depth] === record ? 'update' : 'leave'
    if (isActive && record && navigation === kind) runGuard(api, guard, [to, from, next])
    else next()
  })
  onActivated(() => (isActive = true))
  onDeactivated(() => (isActive = false))
  onScopeDispose(remove)
}

/** Guards a navigation that keeps this component's page, as when only a param changes. */
export function onBeforeRouteUpdate(guard: RouteGuard): void {
  addGuard('onBeforeRouteUpdate', guard, 'update')
}

/** Guards a navigation that leaves this component's page. */
export function onBeforeRouteLeave(guard: RouteGuard): void {
  addGuard('onBeforeRouteLeave', guard, 'leave')
}
