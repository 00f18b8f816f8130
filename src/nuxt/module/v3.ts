// The option `v3`: `import { ref } from 'vue'` gives Vue 3's API, and libraries that are made for Vue 3 build.

import path from 'node:path'
import { findLibraries } from '../../build/project/libraries'
import type { InstalledPackage } from '../../build/project/packages'
import { entryFor } from '../../build/project/vueAlias'
import { exportsFallback } from '../../build/webpack/webpack4'
import { patternOf } from './packages'
import { addPlugin, addTemplate, ownFolder, templatePath } from './templates'
import type { ModuleContainer, WebpackConfig } from './types'

/** The server takes a library's CommonJS build, which has new syntax too. Nuxt gives no `.cjs` file to Babel. */
function transpileCommonJs({ module: { rules } }: WebpackConfig): void {
  const babelRule = rules.find(({ test }) => test instanceof RegExp && test.test('.jsx'))
  if (babelRule) rules.push({ ...babelRule, test: /\.cjs$/ })
}

export function setUpV3(container: ModuleContainer, installed: InstalledPackage[]): void {
  const { nuxt } = container
  const libraries = findLibraries(installed)

  // On the server, what is not listed here is left to Node before any alias is tried.
  nuxt.options.build.transpile.push(/^vue$/, /^@vue\/devtools-api$/, ...libraries.map(({ name }) => patternOf(name)))

  addTemplate(container, 'serverVue.js')
  addTemplate(container, 'devtools.js')
  addPlugin(container, 'vueApp.js', 'first')
  nuxt.hook('webpack:config', (configs: WebpackConfig[]) => {
    for (const config of configs) {
      transpileCommonJs(config)
      const isServer = config.name === 'server'
      const { vue: prefixAlias, vue$ = prefixAlias, ...own } = config.resolve.alias
      const vue = isServer
        ? templatePath(container, 'serverVue.js')
        : path.join(ownFolder, `dist/${entryFor(vue$)}.mjs`)
      config.resolve.alias = {
        '@vue/devtools-api$': templatePath(container, 'devtools.js'),
        ...own,
        vue$: vue,
      }
      const fallback = exportsFallback([isServer ? 'node' : 'browser', 'module', 'import'])
      config.resolve.plugins = [...(config.resolve.plugins ?? []), fallback]
    }
  })
}
