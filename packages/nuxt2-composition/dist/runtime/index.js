// What Node and jest load. In a Nuxt build, the module points this package's name at vue2-composition/nuxt.

const Vue = require('vue')
const coreName = require('../../coreName')

// Unit tests call no `Vue.use`.
Vue.use(require(coreName).default)

// Node finds the names for an `import` by reading the last assignment, so both are spelled out.
if (coreName === '@vue/composition-api') module.exports = require('@vue/composition-api/nuxt')
else module.exports = require('vue2-composition/nuxt')

// Older sites put the bare name in `buildModules`, and Nuxt then calls the default export.
Object.defineProperty(module.exports, 'default', { value: nuxtModule, configurable: true })

function nuxtModule(options) {
  return require('../module').call(this, options)
}
