import { createVuePlugin } from 'vite-plugin-vue2'
import vue3 from 'vue2-composition/vite'

export default { plugins: [vue3(), createVuePlugin()] }
