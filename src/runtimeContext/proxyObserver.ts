// Vue leaves a value alone only if `__ob__` is its own key, which for a Proxy takes a trap for descriptors. With
// that trap, listing keys and spreading take twice as long. But just before Vue asks, it tests
// `value instanceof VNode`. So the trap for the prototype sets this one, which takes itself away again.

import type { VueObserver } from './internals'

interface HandlerWithObserver extends ProxyHandler<object> {
  getObserver(): VueObserver
}

export function answerHasOwnObserver(
  this: HandlerWithObserver,
  target: object,
  key: string | symbol,
): PropertyDescriptor | undefined {
  this.getOwnPropertyDescriptor = undefined
  // A Proxy may invent no key for an object that cannot be extended, and Vue converts no such object.
  if (key !== '__ob__' || !Object.isExtensible(target)) return Reflect.getOwnPropertyDescriptor(target, key)
  return { value: this.getObserver(), writable: true, configurable: true }
}
