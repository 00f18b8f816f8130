// The option `v3`: `import { ref } from 'vue'` gives Vue 3's API, and libraries that are made for Vue 3 build.

import path from 'node:path'
import { aliasesForExports } from './exportsMap'
import { patternOf, withDependencies, withDependents, type InstalledPackage } from './packages'
import { addPlugin, addTemplate, ownFolder, templatePath } from './templates'
import type { ModuleContainer, WebpackConfig } from './types'

/** Vue's own packages, and the helpers that Babel's output imports, must not go through Babel. */
const NEVER_TRANSPILED = /^(vue|@vue\/(compiler|runtime|server)-.*|core-js.*|@babel\/.*|regenerator-runtime)$/
const FULL_BUILD = /dist[\\/]vue(\.esm|\.common)?(\.dev|\.prod|\.min)?(\.js)?$/

function acceptsVue3({ manifest }: InstalledPackage): boolean {
  const range = manifest.peerDependencies?.vue ?? ''
  return /(^|[^\d.<])3(?!\d)|>=?\s*2\.7|\^2\.7/.test(range)
}

function findLibraries(installed: InstalledPackage[]): InstalledPackage[] {
  const forVue3 = installed.filter(acceptsVue3).map(({ name }) => name)
  const usable = installed.filter(({ name }) => !NEVER_TRANSPILED.test(name))
  const names = withDependents(usable, forVue3).concat(withDependencies(usable, forVue3))
  return usable.filter(({ name }) => names.includes(name))
}

/** An app that has aliased Vue to a build with the template compiler keeps that compiler. */
function entryFor({ resolve: { alias } }: WebpackConfig): string {
  return FULL_BUILD.test(alias['vue$'] ?? alias.vue ?? '') ? 'vue-full' : 'vue'
}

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
      const vue = isServer
        ? templatePath(container, 'serverVue.js')
        : path.join(ownFolder, `dist/${entryFor(config)}.mjs`)
      const { vue: _prefixAlias, ...own } = config.resolve.alias
      config.resolve.alias = {
        '@vue/devtools-api$': templatePath(container, 'devtools.js'),
        ...Object.assign({}, ...libraries.map((library) => aliasesForExports(library, isServer))),
        ...own,
        vue$: vue,
      }
    }
  })
}
