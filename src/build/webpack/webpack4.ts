// Lets webpack 4 load today's packages. It needs no list of them: each part acts only where webpack 4 would fail.

import { findExported } from '../project/exportsMap'
import { ownFile } from '../project/vueAlias'
import { isProduction, isServer, isWebpack4, NAME, type Compiler, type LoaderEntry, type Plugin } from './types'

export const SYNTAX_LOADER: LoaderEntry = { loader: ownFile('webpack-syntax.js') }

interface ResolveRequest {
  path: string
  request: string
}

/** A plugin of the resolver. Its late stage lets it see only the requests for which nothing else has found a file. */
export function exportsFallback(conditions: string[]): Plugin {
  return {
    apply(resolver) {
      const resolveByExports = (request: ResolveRequest, context: unknown, done: () => void): void => {
        const file = findExported(request.request, request.path, conditions)
        if (!file) return done()
        resolver.doResolve(resolver.getHook('resolve'), { ...request, request: file }, 'by "exports"', context, done)
      }
      resolver.getHook('module').tapAsync({ name: NAME, stage: 100 }, resolveByExports)
    },
  }
}

export function supportWebpack4(): Plugin {
  return {
    apply(compiler: Compiler) {
      if (!isWebpack4(compiler)) return
      const { resolve, module } = compiler.options
      const place = isServer(compiler) ? 'node' : 'browser'
      const mode = isProduction(compiler) ? 'production' : 'development'
      resolve.plugins = [...(resolve.plugins ?? []), exportsFallback([place, mode, 'module', 'import'])]

      const include = [/[\\/]node_modules[\\/]/, ownFile('.')]
      module.rules = [
        ...module.rules,
        // webpack 4 would give an `.mjs` file the CommonJS builds of its imports, and so a second copy of each.
        { test: /\.mjs$/, include, type: 'javascript/auto', resolve: { mainFields: resolve.mainFields } },
        { test: /\.[cm]?js$/, include, enforce: 'post', ...SYNTAX_LOADER },
      ]
    },
  }
}
