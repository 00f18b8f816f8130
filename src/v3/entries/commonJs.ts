// `./vue` and `./vue-full` in CommonJS: the constructor with the names added, as in Vue 2.7.

import Vue, { type VueConstructor } from 'vue'
import * as api from '../index'
import { installOn } from './installOn'

/** Vue keeps its own `version`, `set` and `nextTick`: its compiler checks the first, and we call the others. */
function withApi(Ctor: VueConstructor): VueConstructor {
  for (const [name, value] of Object.entries(api)) {
    if (name !== 'default' && !(name in Ctor)) Reflect.set(Ctor, name, value)
  }
  return Ctor
}

/** Code for Vue 3 counts on a promise from `nextTick` with a callback too, and here both call the same function. */
function makeNextTickReturnPromises(Ctor: VueConstructor): void {
  const nextTick = Ctor.nextTick as (callback?: () => void, context?: unknown) => Promise<unknown>
  Ctor.nextTick = ((callback?: () => unknown, context?: unknown) => {
    if (!callback) return nextTick(undefined, context)
    let result: unknown
    nextTick(() => (result = callback.call(context)), context)
    return nextTick().then(() => result)
  }) as VueConstructor['nextTick']
}

installOn(Vue)
makeNextTickReturnPromises(Vue)

export default withApi(Vue)
