import path from 'node:path'
import { CORE_NAMES, OUR_NAMES } from '../../build/project/packages'
import type { WebpackConfig } from './types'

/** Where a process keeps its one `AsyncLocalStorage`, across the bundles that `nuxt dev` evaluates. */
export const STORAGE = 'process[Symbol.for("vue2-composition.requests")]'

/** Our tap wraps the text that all the others have written. */
const LAST_STAGE = Infinity

/** A page's chunk loads during the first request that needs it, but what it makes belongs to none. */
const loadModulesOutsideRequests = {
  apply(compiler: any): void {
    compiler.hooks.compilation.tap('vue2-composition', (compilation: any) => {
      compilation.mainTemplate.hooks.require.tap({ name: 'vue2-composition', stage: LAST_STAGE }, (body: string) =>
        [
          'if (installedModules[moduleId]) return installedModules[moduleId].exports;',
          `var load = function () {\n${body}\n};`,
          `return ${STORAGE} ? ${STORAGE}.run(undefined, load) : load();`,
        ].join('\n'),
      )
    })
  },
}

/** Where this package is, and the name by which the app's server can require it. */
export interface OwnPackage {
  folder: string
  name: string
}

/** Matches each request for one of our names. Files do not match, since their paths start with a slash. */
export const OWN_REQUEST = new RegExp(`^(${OUR_NAMES.join('|')})(/|$)`)
const CORE_PREFIX = new RegExp(`^(${CORE_NAMES.join('|')})(?=/|$)`)

/** The entries that hold the core's state, or reach into it. Each has a folder, and files in dist/. */
const CORE_FILE = /^(index(\.js)?|dist[\\/]vue-composition-api[\w.]*)?$/
const V3_FILE = /^(?:dist[\\/])?(v3|vue|vue-full)(?:\.[\w.]+)?$/

/** What Node must require for a request that leads to one of those entries. */
function externalFor(context: string, request: string, own: OwnPackage): string | undefined {
  const target = request.startsWith('.') ? path.resolve(context, request) : request.replace(CORE_PREFIX, own.folder)
  if (!path.isAbsolute(target)) return
  const file = path.relative(own.folder, target)
  if (CORE_FILE.test(file)) return `commonjs ${own.name}`
  const entry = V3_FILE.exec(file)?.[1]
  return entry && `commonjs ${own.name}/${entry}`
}

/** Each entry point has one file, or the server would get two copies of the modules that they share. */
function aliasesFor({ folder }: OwnPackage): Record<string, string> {
  const aliases: Record<string, string> = { '@nuxtjs/composition-api$': path.join(folder, 'dist/nuxt.mjs') }
  for (const name of CORE_NAMES) {
    for (const entry of ['nuxt', 'v3', 'vue', 'vue-full']) {
      aliases[`${name}/${entry}$`] = path.join(folder, `dist/${entry}.mjs`)
    }
    aliases[`${name}$`] = path.join(folder, 'dist/vue-composition-api.mjs')
    aliases[name] = folder
  }
  return aliases
}

export function extendWebpack(
  config: WebpackConfig,
  templateFolder: string,
  own: OwnPackage,
  bundlesCore: boolean,
): void {
  // First, and in place of any that the app has for the same names.
  const aliases = aliasesFor(own)
  config.resolve.alias = { ...aliases, ...config.resolve.alias, ...aliases }

  // webpack 4 would give a library's `.mjs` the CommonJS builds of its imports, and then refuse them.
  const mainFields = config.name === 'server' ? ['main', 'module'] : ['browser', 'module', 'main']
  config.module.rules.push({
    test: /\.mjs$/,
    include: [/node_modules/, own.folder],
    type: 'javascript/auto',
    resolve: { mainFields },
  })

  // Apps call ref() at module level.
  const { app } = config.entry
  app.unshift(path.join(templateFolder, 'install.js'))
  if (config.name !== 'server') return

  const nuxtEntry = path.join(templateFolder, '../server.js')
  config.entry.app = app.map((file) =>
    path.resolve(file) === nuxtEntry ? path.join(templateFolder, 'server.js') : file,
  )
  config.plugins.push(loadModulesOutsideRequests)
  if (bundlesCore) return
  // `nuxt dev` evaluates the bundle for each request, and must not install a new copy of the core each time.
  config.externals = [
    (context, request, done) => done(null, externalFor(context, request, own)),
    ...(config.externals ?? []),
  ]
}
