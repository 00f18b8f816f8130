// Vue tells nobody that it has converted an object. Its `Observer` does the work in two methods, `walk` for an
// object and `observeArray` for an array, so we add to those.

import type { VueObserverPrototype } from './internals'
import { onObserverClass } from './vue'

/** Calls back with each object that Vue has just converted. */
export function onVueConversion(listener: (value: object) => void): void {
  let extended: VueObserverPrototype | undefined
  onObserverClass((prototype) => {
    if (prototype === extended) return
    extended = prototype
    const { walk, observeArray } = prototype
    prototype.walk = function (object) {
      walk.call(this, object)
      listener(object)
    }
    prototype.observeArray = function (items) {
      observeArray.call(this, items)
      // It is also called for the items that `push` adds.
      if (items === this.value) listener(items)
    }
  })
}
