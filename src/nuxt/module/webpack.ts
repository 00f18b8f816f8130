import path from 'node:path'
import type { WebpackConfig } from './types'

/** Where a process keeps its one `AsyncLocalStorage`, across the bundles that `nuxt dev` evaluates. */
export const STORAGE = 'process[Symbol.for("vue2-composition.requests")]'

/** A page's chunk loads during the first request that needs it, but what it makes belongs to none. */
const loadModulesOutsideRequests = {
  apply(compiler: any): void {
    compiler.hooks.compilation.tap('vue2-composition', (compilation: any) => {
      compilation.mainTemplate.hooks.require.tap({ name: 'vue2-composition', stage: 100 }, (body: string) =>
        [
          'if (installedModules[moduleId]) return installedModules[moduleId].exports;',
          `var load = function () {\n${body}\n};`,
          `return ${STORAGE} ? ${STORAGE}.run(undefined, load) : load();`,
        ].join('\n'),
      )
    })
  },
}

/** The CommonJS file for a request that means us, under any of our names. */
export function toServerRequest(request: string, ownName: string, ownFolder: string): string | undefined {
  const name = [ownFolder, 'vue2-composition', '@vue/composition-api', '@nuxtjs/composition-api'].find(
    (prefix) => request === prefix || request.startsWith(`${prefix}/`),
  )
  if (!name) return
  if (name === '@nuxtjs/composition-api') return `${ownName}/dist/nuxt.js`
  const entry = request.slice(name.length + 1).replace(/^dist\/|\.m?js$/g, '')
  if (!entry || entry === 'index' || entry.startsWith('vue-composition-api')) return `${ownName}/index.js`
  return ['nuxt', 'nuxt-app', 'router', 'vuex', 'tsx'].includes(entry) ? `${ownName}/dist/${entry}.js` : undefined
}

export function extendWebpack(
  config: WebpackConfig,
  templateFolder: string,
  externalFor: ((request: string) => string | undefined) | undefined,
): void {
  // webpack 4 would give a library's `.mjs` the CommonJS builds of its imports, and then refuse them.
  const mainFields = config.name === 'server' ? ['main', 'module'] : ['browser', 'module', 'main']
  config.module.rules.push({
    test: /\.mjs$/,
    include: /node_modules/,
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
  if (!externalFor) return
  // `nuxt dev` evaluates the bundle for each request, and must not install a new copy of us each time.
  config.externals = [
    (_, request, done) => {
      const external = externalFor(request)
      done(null, external && `commonjs ${external}`)
    },
    ...(config.externals ?? []),
  ]
}
