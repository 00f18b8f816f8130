// The option `v3`: `import { ref } from 'vue'` gives Vue 3's API, and libraries that are made for Vue 3 build.

import { findLibraries } from '../../build/project/libraries'
import type { InstalledPackage } from '../../build/project/packages'
import { aliasVue } from '../../build/webpack/alias'
import type { Compiler, Plugin } from '../../build/webpack/types'
import { supportWebpack4 } from '../../build/webpack/webpack4'
import { patternOf } from './packages'
import { addPlugin, addTemplate, templatePath } from './templates'
import type { ModuleContainer, WebpackConfig } from './types'

/** It follows `aliasVue`, and takes the place of that plugin's choice. */
function aliasVueTo(file: string): Plugin {
  return { apply: ({ options }: Compiler) => Object.assign(options.resolve.alias!, { vue$: file }) }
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
    for (const { name, plugins, resolve } of configs) {
      resolve.alias = { '@vue/devtools-api$': templatePath(container, 'devtools.js'), ...resolve.alias }
      plugins.push(aliasVue(), supportWebpack4())
      if (name === 'server') plugins.push(aliasVueTo(templatePath(container, 'serverVue.js')))
    }
  })
}
