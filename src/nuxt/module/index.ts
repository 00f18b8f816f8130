// The Nuxt module. It acts at build time only: `nuxt start` does not run build modules.

import fs from 'node:fs'
import path from 'node:path'
import { extendBabel } from './babel'
import { coreRequestFor, findDependents, findInStandIn, findPackage } from './packages'
import type { GlobalName, ModuleContainer, WebpackConfig } from './types'
import { extendWebpack, OWN_REQUEST, STORAGE } from './webpack'

const SCRIPT_SETUP = 'unplugin-vue2-script-setup'
const ownFolder = path.resolve(__dirname, '..')

/** Older versions keep fetched state in another form, and lack hooks that we use. */
function checkVersion({ nuxt }: ModuleContainer): void {
  const { version = '' } = nuxt.constructor
  const isOlder = /^v?(1\.|2\.(\d|1[0-4])\.)/.test(version)
  if (isOlder) throw new Error(`vue2-composition needs Nuxt 2.15, but this is Nuxt ${version}. Install nuxt@2.15.8.`)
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

/** Installs the plugin, stands in for the old packages, and sets up keys and per-request state. */
export default async function compositionModule(this: unknown): Promise<void> {
  const container = this as ModuleContainer
  checkVersion(container)
  const { nuxt } = container
  const { options } = nuxt
  const globalNameOf = (given: GlobalName): string => (typeof given === 'function' ? given(options.globalName) : given)
  const templateFolder = (): string => path.resolve(options.buildDir, 'composition')

  options.build.transpile.push(OWN_REQUEST)
  // A library that is left to Node would see none of our aliases.
  for (const name of findDependents(options.rootDir)) {
    options.build.transpile.push(
      new RegExp(`(^|[\\\\/])${name.replace(/\./g, '\\.').replace('/', '[\\\\/]')}([\\\\/]|$)`),
    )
  }

  for (const fileName of ['install.js', 'plugin.js', 'server.js']) {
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
  nuxt.hook('builder:extendPlugins', (plugins: { src?: string }[]) => {
    const src = path.join(templateFolder(), 'plugin.js')
    if (!plugins.some((plugin) => plugin.src === src)) plugins.push({ src })
  })

  // When all modules have had their say.
  nuxt.hook('modules:done', () => {
    extendBabel(options.build.babel, [path.join(ownFolder, 'dist/nuxt-babel.js'), { rootDir: options.rootDir }])
  })
  nuxt.hook('webpack:config', (configs: WebpackConfig[]) => {
    const own = { folder: ownFolder, name: coreRequestFor(ownFolder, options.rootDir) }
    for (const config of configs) extendWebpack(config, templateFolder(), own, options.build.standalone && !options.dev)
  })
  writeStaticFiles(container)

  // By name where it can be, so that Nuxt sees when the app lists that module too.
  const source = findPackage(SCRIPT_SETUP, options.rootDir) ? SCRIPT_SETUP : findInStandIn(SCRIPT_SETUP, options.rootDir)
  if (source) await container.requireModule(`${source}/nuxt`)
}
