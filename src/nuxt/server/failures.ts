// Vue's renderer tells only its caller that a render has failed. Where no response closes afterwards, as in
// `nuxt generate` and in `nuxt.renderRoute(url)`, we watch for the causes of a failure instead.

import type Vue from 'vue'
import type { VueConstructor } from 'vue'
import type { RequestStorage } from '../host/request'
import { attempt } from '../values/attempt'

type Hook = (this: Vue, ...args: any[]) => unknown

/** The options of an instance, where Vue has merged each hook into a list. */
interface MergedHooks {
  serverPrefetch?: Hook[]
  errorCaptured?: Hook[]
}

/** Five minutes is far longer than any render. It ends a request whose failure we cannot see, such as a lost chunk. */
const LONGEST_RENDER = 5 * 60 * 1000
const HAS_MIXIN = '__composition_sees_failures__'

function reportingFailure(prefetch: Hook, onFailure: () => void): Hook {
  return function (...args) {
    const result = attempt(() => prefetch.apply(this, args))
    result.catch(onFailure)
    return result
  }
}

function watchPrefetchesOf(vm: Vue, onFailure: () => void): void {
  const options = vm.$options as MergedHooks
  options.serverPrefetch &&= options.serverPrefetch.map((hook) => reportingFailure(hook, onFailure))
}

function watchAllPrefetches(Base: VueConstructor, storage: RequestStorage): void {
  if (HAS_MIXIN in Base) return
  Object.defineProperty(Base, HAS_MIXIN, { value: true })
  Base.mixin({
    created(this: Vue) {
      const onFailure = storage.getStore()?.onRenderFailure
      if (onFailure) watchPrefetchesOf(this, onFailure)
    },
  })
}

/** Calls back if the render of an app, whose root exists already, fails. */
export function onRenderFailure(root: Vue, storage: RequestStorage, callback: () => void): void {
  const request = storage.getStore()!
  const Base = root.constructor as VueConstructor
  request.onRenderFailure = callback
  watchPrefetchesOf(root, callback)
  watchAllPrefetches(Base, storage)

  const options = root.$options as MergedHooks
  options.errorCaptured = (options.errorCaptured || []).concat(() => {
    // With a handler the render goes on. Without one, Vue throws the error again.
    if (!Base.config.errorHandler) callback()
  })

  const timer = setTimeout(callback, LONGEST_RENDER) as unknown as { unref?(): void } & number
  timer.unref?.()
  request.stops.push(() => clearTimeout(timer))
}
