import { createVuePlugin } from 'vite-plugin-vue2'

export default {
  plugins: [createVuePlugin()],
  resolve: { alias: [{ find: /^vue$/, replacement: 'vue2-composition/vue' }] },
  define: { __VUE_PROD_DEVTOOLS__: false },
}
