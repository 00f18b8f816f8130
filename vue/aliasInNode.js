'use strict'

const Module = require('node:module')
const { pathToFileURL } = require('node:url')

/**
 * Makes "vue" mean one of our entries in this process, for `require` and for `import`. It loads
 * nothing, because Vue looks for a `window` as it loads, and a test runner makes that later.
 */
module.exports = function aliasInNode(entry) {
  const commonJs = require.resolve(`../dist/${entry}.js`)
  // Node 20 has no public hook for `require`.
  const resolveFilename = Module._resolveFilename
  Module._resolveFilename = function (request, ...rest) {
    return request === 'vue' ? commonJs : resolveFilename.call(this, request, ...rest)
  }

  const esModule = pathToFileURL(require.resolve(`../dist/${entry}.node.mjs`)).href
  Module.register('./resolveHook.mjs', pathToFileURL(__filename), { data: esModule })
}
