// The Nuxt module. It acts at build time only: `nuxt start` does not run build modules.

import fs from 'node:fs'
import path from 'node:path'
import { findInstalled, OUR_NAMES, withDependents } from '../../build/project/packages'
import { extendBabel } from './babel'
import { checkOptions, coreSettingsOf, type ModuleOptions } from './options'
import { coreRequestFor, isOnlyForDevelopment, patternOf } from './packages'
import { checkBundler, checkVersion } from './requirements'
import { checkChoiceOfFiles, setUpScriptSetup } from './scriptSetup'
import { addPlugin, addTemplate, ownFolder, templatePath } from './templates'
import type { BabelEntry, GlobalName, ModuleContainer, WebpackConfig } from './types'
import { setUpV3 } from './v3'
import { extendWebpack, OWN_REQUEST, STORAGE } from './webpack'

/** Writes the files that `useStatic` left on the contexts of this run's pages. */
function writeStaticFiles({ nuxt }: ModuleContainer): void {
  let files: Record<string, string> | undefined
  nuxt.hook('generate:before', () => (files = {}))
  nuxt.hook('vue-renderer:ssr:context', (context: { compositionFiles?: object }) => {
    if (files) Object.assign(files, context.compositionFiles)
  })
  nuxt.hook('generate:done', ({ distPath }: { distPath: string }) => {
    for (const [name, text] of Object.entries(files ?? {})) fs.writeFileSync(path.join(distPath, name), text)
    files = undefined
  })
}

/** What `install.js` tells the runtime about the app. */
function installOptionsOf({ nuxt: { options } }: ModuleContainer, settings: ModuleOptions): object {
  const globalNameOf = (given: GlobalName): string => (typeof given === 'function' ? given(options.globalName) : given)
  return {
    storage: STORAGE,
    coreSettings: coreSettingsOf(settings),
    compilesSfc: !!settings.sfc,
    stateName: globalNameOf(options.globals.context),
    rootName: globalNameOf(options.globals.nuxt),
    canBeGenerated: options.ssr !== false && !options.dev,
    copiesLogIntoPage: !!options.render?.ssrLog,
    routerBase: options.router.base,
  }
}

function setUp(container: ModuleContainer, settings: ModuleOptions): void {
  const { nuxt } = container
  const { options } = nuxt
  const installed = findInstalled(options.rootDir)

  // A library that is left to Node would see none of our aliases.
  const dependents = withDependents(installed, [...OUR_NAMES, 'vue-demi']).filter((name) => !OUR_NAMES.includes(name))
  options.build.transpile.push(OWN_REQUEST, ...dependents.map(patternOf))

  addTemplate(container, 'server.js')
  addPlugin(container, 'plugin.js', 'last')
  nuxt.hook('webpack:config', (configs: WebpackConfig[]) => {
    const own = { folder: ownFolder, name: coreRequestFor(ownFolder, options.rootDir) }
    // Under `v3` the core must extend the Vue that Node loads for the site's other packages.
    const mustBundleCore = options.build.standalone || (isOnlyForDevelopment(options.rootDir) && !settings.v3)
    for (const config of configs)
      extendWebpack(config, templatePath(container, '.'), own, mustBundleCore && !options.dev)
  })
  writeStaticFiles(container)

  // By then each listing of this module has added its options, and other modules have set up Babel.
  nuxt.hook('modules:done', async () => {
    addTemplate(container, 'install.js', installOptionsOf(container, settings))
    const keyPlugin: BabelEntry = [
      path.join(ownFolder, 'dist/nuxt-babel.js'),
      { rootDir: options.rootDir, v3: settings.v3 },
    ]
    extendBabel(options.build.babel, keyPlugin, { lowersNewSyntax: settings.v3 })
    if (settings.v3) setUpV3(container, installed)
    await setUpScriptSetup(container, settings)
  })
}

/** Installs the plugin, stands in for the old packages, and sets up keys and per-request state. */
export default async function compositionModule(this: unknown, given: ModuleOptions = {}): Promise<void> {
  const container = this as ModuleContainer
  checkVersion(container)
  checkBundler(container)
  checkOptions(given)
  // Other modules add this one too, perhaps from another copy. The first sets up, with the options of all.
  const { compositionSettings: earlier } = container
  container.compositionSettings = Object.assign(earlier ?? {}, given, given.sfc && { v3: true })
  // Nuxt only logs what a hook throws, so each check runs here.
  checkChoiceOfFiles(container, container.compositionSettings)
  if (!earlier) setUp(container, container.compositionSettings)
}
