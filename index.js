'use strict'

module.exports =
  process.env.NODE_ENV === 'production'
    ? require('./dist/vue-composition-api.common.prod.js')
    : require('./dist/vue-composition-api.common.js')

// Never run. Tools that read CommonJS without running it learn from this that there is a default export.
// eslint-disable-next-line no-constant-condition
if (false) {
  exports.__esModule = true
  exports.default = undefined
}
