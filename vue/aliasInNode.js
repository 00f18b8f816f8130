'use strict'

const { register } = require('node:module')
const { pathToFileURL } = require('node:url')

/** Makes "vue" mean one of our entries in this process, for `require` and for `import`. */
module.exports = function aliasInNode(entry) {
  require('vue')
  require.cache[require.resolve('vue')].exports = require(`../dist/${entry}.js`)
  const url = pathToFileURL(require.resolve(`../dist/${entry}.node.mjs`)).href
  register('./resolveHook.mjs', pathToFileURL(__filename), { data: url })
}
