// `./vue` and `./vue-full` in CommonJS: the constructor with the names added, as in Vue 2.7.

import Vue from 'vue'
import * as api from '../index'
import { installOn } from './installOn'

installOn(Vue)

// Vue keeps its own `version`, `set` and `nextTick`: its compiler checks the first, and our functions call the others.
const names = Object.keys(api).filter((name) => name !== 'default' && !(name in Vue))
for (const name of names) (Vue as unknown as Record<string, unknown>)[name] = api[name as keyof typeof api]

export default Vue
