export { rootPlugin as default } from 'vue2-composition/dist/nuxt-app.mjs'
