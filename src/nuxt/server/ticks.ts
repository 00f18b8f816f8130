// Vue has one queue of ticks for all requests, and flushes it in the context of whichever request asked first.
// These wrappers make each callback run as the request that queued it.

import type { VueConstructor } from 'vue'
import type { RequestStorage } from '../host/request'

type Method = (this: any, ...args: any[]) => any

/** `nuxt dev` evaluates this file for each request, and Vue only once. */
const WRAPPED = '__composition_keeps_requests__'

/** Returns a function that runs as the current request, or as none if there is none now. */
function bindToRequest(storage: RequestStorage, callback: Method): Method {
  const request = storage.getStore()
  return function (...args) {
    return storage.run(request, () => callback.apply(this, args))
  }
}

/** The form without a callback needs no help: a promise resumes each waiter in its own context. */
function wrapNextTick(storage: RequestStorage, nextTick: Method): Method {
  return function (callback, context) {
    return nextTick.call(this, callback && bindToRequest(storage, callback), context)
  }
}

export function keepTicksInRequests(Vue: VueConstructor, storage: RequestStorage): void {
  if (WRAPPED in Vue) return
  Object.defineProperty(Vue, WRAPPED, { value: true })
  Vue.nextTick = wrapNextTick(storage, Vue.nextTick)
  Vue.prototype.$nextTick = wrapNextTick(storage, Vue.prototype.$nextTick)
}
