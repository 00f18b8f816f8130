// A Vue 2 instance gets an accessor for each global property when it is made, so one that comes later must be announced.

import { defineAccessor, type Data } from '../../runtimeContext/language'

/** Gives an app's config its `globalProperties`, and calls back whenever those may have gained a key. */
export function defineGlobalProperties(appConfig: object, onNewKey: () => void): void {
  const announcing: ProxyHandler<Data> = {
    // An assignment comes here too.
    defineProperty(target, key, descriptor) {
      const isNew = !(key in target)
      const isDone = Reflect.defineProperty(target, key, descriptor)
      if (isNew) onNewKey()
      return isDone
    },
  }
  let properties = new Proxy({}, announcing)
  const replace = (given: Data): void => {
    properties = new Proxy(given, announcing)
    onNewKey()
  }
  defineAccessor(appConfig, 'globalProperties', () => properties, replace)
}
