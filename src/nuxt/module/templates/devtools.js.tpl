// Stands in for @vue/devtools-api, which talks to the Devtools of Vue 3 only.

export * from 'vue2-composition/dist/devtools-stub.mjs'
