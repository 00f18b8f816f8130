const compositionModule = require(`${require('../../coreName')}/nuxt/module`)

module.exports = function standInModule(options) {
  return compositionModule.call(this, options)
}

// Other modules look for this name among those that Nuxt has loaded.
module.exports.meta = { name: '@nuxtjs/composition-api' }
