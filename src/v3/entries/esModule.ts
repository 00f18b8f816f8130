// `./vue` and `./vue-full` as ES modules. The build points "vue" at a file in Vue's dist/, which no exact alias catches.

import Vue from 'vue'
import { installOn } from './installOn'

installOn(Vue)

export * from '../index'
export default Vue
