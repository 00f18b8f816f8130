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

installOn(Vue)

export default withApi(Vue)
