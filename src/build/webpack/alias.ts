// The alias of `vue`, the feature flags and the stub for the Devtools.

import { DEVTOOLS_API, entryFor, FEATURE_FLAGS, mustStubDevtools, ownFile } from '../project/vueAlias'
import { isProduction, type Aliases, type Compiler, type DefinePlugin, type Plugin } from './types'

function asObject(aliases: Aliases = {}): Record<string, unknown> {
  if (!Array.isArray(aliases)) return aliases
  return Object.fromEntries(aliases.map(({ name, alias, onlyModule }) => [onlyModule ? `${name}$` : name, alias]))
}

/** webpack 4 does not hand itself to a plugin, and the one that Node finds by name may be another. */
function definePluginOf(compiler: Compiler): DefinePlugin {
  if (compiler.webpack) return compiler.webpack.DefinePlugin
  const compilerModule = Object.values(require.cache).find((loaded) => loaded?.exports === compiler.constructor)
  return compilerModule!.require('./DefinePlugin')
}

/** A flag that the app defines keeps its value. */
function defineFlags(compiler: Compiler): void {
  const plugins = (compiler.options.plugins ?? []) as ({ definitions?: object } | undefined)[]
  const isFree = (flag: string): boolean => !plugins.some((plugin) => flag in (plugin?.definitions ?? {}))
  const flags = Object.entries(FEATURE_FLAGS).filter(([flag]) => isFree(flag))
  new (definePluginOf(compiler))(Object.fromEntries(flags)).apply(compiler)
}

export function aliasVue(): Plugin {
  return {
    apply(compiler: Compiler) {
      const { resolve } = compiler.options
      // An alias of the prefix would catch our entry's own import of Vue.
      const { vue, vue$ = vue, ...others } = asObject(resolve.alias)
      const stubsDevtools = mustStubDevtools(compiler.context, isProduction(compiler))
      resolve.alias = {
        vue$: ownFile(`${entryFor(vue$)}.mjs`),
        ...(stubsDevtools && { [`${DEVTOOLS_API}$`]: ownFile('devtools-stub.mjs') }),
        ...others,
      }
      defineFlags(compiler)
    },
  }
}
