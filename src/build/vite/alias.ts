// The alias of `vue`, the feature flags and the stub for the Devtools.

import path from 'node:path'
import { toSlashes } from '../options'
import { DEVTOOLS_API, entryFor, FEATURE_FLAGS, mustStubDevtools, ownFile } from '../project/vueAlias'
import { isVitest, type Aliases, type PluginWithHooks, type UserConfig } from './types'

type AliasList = Extract<Aliases, unknown[]>

const asList = (aliases: Aliases = []): AliasList =>
  Array.isArray(aliases) ? aliases : Object.entries(aliases).map(([find, replacement]) => ({ find, replacement }))

const catchesVue = ({ find }: AliasList[number]): boolean =>
  typeof find === 'string' ? find === 'vue' : 'vue'.search(find) >= 0

const toOwnFile = (find: RegExp, name: string): AliasList[number] => ({ find, replacement: toSlashes(ownFile(name)) })

export function aliasVue(): PluginWithHooks {
  return {
    name: 'vue2-composition:alias',
    config(config: UserConfig, { command }: { command: string }) {
      const own = asList(config.resolve?.alias)
      const entry = entryFor(own.find(catchesVue)?.replacement)
      // An alias of the prefix would catch our entry's own import of Vue.
      const alias = own.filter((other) => !catchesVue(other))
      // Vitest leaves packages to Node, so the app's files must get the Vue that `require` gives.
      alias.unshift(toOwnFile(/^vue$/, isVitest() ? `${entry}.node.mjs` : `${entry}.mjs`))
      if (mustStubDevtools(path.resolve(config.root ?? '.'), command === 'build')) {
        alias.push(toOwnFile(new RegExp(`^${DEVTOOLS_API}$`), 'devtools-stub.mjs'))
      }
      config.resolve = { ...config.resolve, alias }
      config.define = { ...FEATURE_FLAGS, ...config.define }

      if (!isVitest()) return { optimizeDeps: { include: ['vue'] } }
      // Node knows no alias until this file has run.
      const setupFiles = [ownFile(`../${entry}/register.js`), config.test?.setupFiles ?? []].flat()
      config.test = { ...config.test, setupFiles }
      return
    },
  }
}
