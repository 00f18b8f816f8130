// The Nuxt module. It acts at build time only: `nuxt start` does not run build modules.

import fs from 'node:fs'
import path from 'node:path'
import { extendBabel } from './babel'
import {
  coreRequestFor,
  findInstalled,
  findInStandIn,
  findPackage,
  isOnlyForDevelopment,
  OUR_NAMES,
  patternOf,
  withDependents,
} from './packages'
import type { BabelEntry, GlobalName, ModuleContainer, ModuleOptions, WebpackConfig } from './types'
import { setUpV3 } from './v3'
import { extendWebpack, OWN_REQUEST, STORAGE } from './webpack'

const SCRIPT_SETUP = 'unplugin-vue2-script-setup'
const ownFolder = path.resolve(__dirname, '..')

/** Older versions keep fetched state in another form, and lack hooks that we use. */
function checkVersion({ nuxt }: ModuleContainer): void {
  const { version = '' } = nuxt.constructor
  const isOlder = /^v?(1\.|2\.(\d|1[0-4])\.)/.test(version)
  if (isOlder) throw new Error(`vue2-composition needs Nuxt 2.15, but this is Nuxt ${version}. Install nuxt@2.15.8.`)
}

function checkOptions({ v3, ...others }: ModuleOptions): void {
  if (v3 !== undefined && typeof v3 !== 'boolean') {
    throw new Error(
      `The option "v3" of the Nuxt module of vue2-composition is ${JSON.stringify(v3)}. Give true or false.`,
    )
  }
  // A warning only, since the old module ignored all that it was given.
  for (const name of Object.keys(others)) {
    console.warn(`The Nuxt module of vue2-composition ignores the option "${name}". Its only option is "v3".`)
  }
}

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

function addTemplates(container: ModuleContainer, fileNames: string[]): void {
  const { options } = container.nuxt
  const globalNameOf = (given: GlobalName): string => (typeof given === 'function' ? given(options.globalName) : given)
  for (const fileName of fileNames) {
    container.addTemplate({
      src: path.join(ownFolder, 'nuxt/templates', `${fileName}.tpl`),
      fileName: `composition/${fileName}`,
      options: {
        storage: STORAGE,
        stateName: globalNameOf(options.globals.context),
        rootName: globalNameOf(options.globals.nuxt),
        canBeGenerated: options.ssr !== false && !options.dev,
        routerBase: options.router.base,
      },
    })
  }
}

async function addScriptSetup(container: ModuleContainer): Promise<void> {
  const { rootDir } = container.nuxt.options
  // By name where it can be, so that Nuxt sees when the app lists that module too.
  const source = findPackage(SCRIPT_SETUP, rootDir) ? SCRIPT_SETUP : findInStandIn(SCRIPT_SETUP, rootDir)
  if (source) await container.requireModule(`${source}/nuxt`)
}

async function setUp(container: ModuleContainer, settings: ModuleOptions): Promise<void> {
  const { nuxt } = container
  const { options } = nuxt
  const templateFolder = (): string => path.resolve(options.buildDir, 'composition')
  const installed = findInstalled(options.rootDir)

  // A library that is left to Node would see none of our aliases.
  const dependents = withDependents(installed, [...OUR_NAMES, 'vue-demi']).filter((name) => !OUR_NAMES.includes(name))
  options.build.transpile.push(OWN_REQUEST, ...dependents.map(patternOf))

  addTemplates(container, ['install.js', 'plugin.js', 'server.js'])
  nuxt.hook('builder:extendPlugins', (plugins: { src?: string }[]) => {
    const src = path.join(templateFolder(), 'plugin.js')
    if (!plugins.some((plugin) => plugin.src === src)) plugins.push({ src })
  })
  nuxt.hook('webpack:config', (configs: WebpackConfig[]) => {
    const own = { folder: ownFolder, name: coreRequestFor(ownFolder, options.rootDir) }
    // Under `v3` the core must extend the Vue that Node loads for the site's other packages.
    const mustBundleCore = options.build.standalone || (isOnlyForDevelopment(options.rootDir) && !settings.v3)
    for (const config of configs) extendWebpack(config, templateFolder(), own, mustBundleCore && !options.dev)
  })
  writeStaticFiles(container)

  // When all modules have had their say.
  nuxt.hook('modules:done', () => {
    const keyPlugin: BabelEntry = [
      path.join(ownFolder, 'dist/nuxt-babel.js'),
      { rootDir: options.rootDir, v3: settings.v3 },
    ]
    extendBabel(options.build.babel, keyPlugin, { lowersNewSyntax: settings.v3 })
    if (!settings.v3) return
    addTemplates(container, ['vueApp.js', 'serverVue.js', 'devtools.js'])
    setUpV3(container, installed, ownFolder)
  })
  await addScriptSetup(container)
}

/** Installs the plugin, stands in for the old packages, and sets up keys and per-request state. */
export default async function compositionModule(this: unknown, given: ModuleOptions = {}): Promise<void> {
  const container = this as ModuleContainer
  checkVersion(container)
  checkOptions(given)
  // Other modules add this one too, perhaps from another copy. The first sets up, with the options of all.
  const { compositionSettings: earlier } = container
  container.compositionSettings = Object.assign(earlier ?? {}, given)
  if (!earlier) await setUp(container, container.compositionSettings)
}
