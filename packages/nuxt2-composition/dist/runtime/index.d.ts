export * from 'vue2-composition/nuxt'
