import type { VueConstructor } from 'vue'
import plugin from '../index'

/** Installs the plugin on what an entry got from the package `vue`. */
export function installOn(Vue: VueConstructor): void {
  if (typeof Vue !== 'function') {
    throw new Error(
      '[vue2-composition] The entry that stands for "vue" could not reach the real Vue 2.6. Alias the exact name ' +
        'only ("vue$" in webpack, /^vue$/ in Vite and jest), and have Vue 2.6 installed as "vue".',
    )
  }
  Vue.use(plugin)
}
