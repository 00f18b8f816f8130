// What `vue` means in Node, which has no alias of its own.

import Module from 'node:module'
import { pathToFileURL } from 'node:url'

interface ModuleInternals {
  _resolveFilename(request: string, ...rest: unknown[]): string
}

/**
 * Makes "vue" mean one of our entries in this process, for `require` and for `import`. It loads
 * nothing, because Vue looks for a `window` as it loads, and a test runner makes that later.
 */
export function aliasInNode(entry: string): void {
  const commonJs = require.resolve(`./${entry}.js`)
  // Node 20 has no public hook for `require`.
  const internals = Module as unknown as ModuleInternals
  const resolveFilename = internals._resolveFilename
  internals._resolveFilename = function (request, ...rest) {
    return request === 'vue' ? commonJs : resolveFilename.call(this, request, ...rest)
  }

  const esModule = pathToFileURL(require.resolve(`./${entry}.node.mjs`)).href
  Module.register('../vue/resolveHook.mjs', pathToFileURL(__filename), { data: esModule })
}

/** Makes `require('vue')` give the full build too. It would give libraries the runtime build, which is a second Vue. */
export function shareVue<Vue>(Vue: Vue): Vue {
  const id = require.resolve('vue')
  require.cache[id] ??= { id, filename: id, loaded: true, exports: Vue } as NodeJS.Module
  return Vue
}
