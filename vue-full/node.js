// What Node loads. Its `require('vue')` would give libraries the runtime build, which is a second Vue.
const Vue = require('../dist/vue-full.js')

const id = require.resolve('vue')
require.cache[id] = require.cache[id] || { id, filename: id, loaded: true, exports: Vue }

module.exports = Vue
