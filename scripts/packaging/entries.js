// The entries of the package. Rollup's inputs, the root's folders, and the paths in package.json and .gitignore
// all come from this table. After a change, run `npm run entries`.

const CORE = 'vue-composition-api'

/**
 * An entry's key is its path under the package's name, and its `kind` says how it is built:
 *
 *   core, v3   Together, for development and for production.
 *   vue        Stands for `vue`, around the build of Vue that it `wraps`.
 *   addOn      For browsers and servers. It imports the core, and holds no copy of it.
 *   tool       CommonJS for a build tool, whose `module.exports` is the source's default export.
 *   preset     A folder with a tsconfig.json for apps to extend, which is copied as it is.
 */
const TABLE = {
  '.': { kind: 'core', source: 'src/index.ts', name: CORE, commonJs: 'index.js' },
  v3: { kind: 'v3', source: 'src/v3/index.ts' },
  vue: { kind: 'vue', wraps: 'vue.runtime' },
  'vue-full': { kind: 'vue', wraps: 'vue', node: 'vue-full/node.js' },
  router: { kind: 'addOn', source: 'src/integrations/router.ts' },
  vuex: { kind: 'addOn', source: 'src/integrations/vuex.ts' },
  tsx: { kind: 'addOn', source: 'src/integrations/tsx.ts' },
  nuxt: { kind: 'addOn', source: 'src/nuxt/index.ts' },
  'nuxt/module': { kind: 'tool', source: 'src/nuxt/module/index.ts' },
  webpack: { kind: 'tool', source: 'src/build/webpack/index.ts' },
  vite: { kind: 'tool', source: 'src/build/vite/index.ts' },
  jest: { kind: 'tool', source: 'src/build/jest/index.ts' },
  tsconfig: { kind: 'preset', source: 'src/sfcTypes' },
}

/** Files in dist/ that only our own code names, by the kind of entry that they are built with. */
const PRIVATE = {
  addOn: {
    'nuxt-app': 'src/nuxt/app.ts',
    'devtools-stub': 'src/v3/entries/devtoolsStub.ts',
    'hot-reload': 'src/v3/entries/hotReload.ts',
  },
  tool: {
    'nuxt-babel': 'src/nuxt/module/keyPlugin.ts',
    'vue-tsc-plugin': 'src/build/vueTsc.ts',
    'node-alias': 'src/build/node/alias.ts',
    'node-hooks': 'src/build/node/hooks.ts',
    'webpack-shell': 'src/build/webpack/shellLoader.ts',
    'webpack-script': 'src/build/webpack/scriptLoader.ts',
    'webpack-style': 'src/build/webpack/styleLoader.ts',
    'webpack-syntax': 'src/build/webpack/syntaxLoader.ts',
    'jest-components': 'src/build/jest/componentTransformer.ts',
    'jest-libraries': 'src/build/jest/libraryTransformer.ts',
    'jest-resolver': 'src/build/jest/resolver.ts',
  },
}

/** Each entry has a `name` in dist/, a `commonJs` file, and the file that Node requires. */
const ENTRIES = Object.entries(TABLE).map(([subpath, entry]) => {
  const { name = subpath.replace('/', '-'), commonJs = `dist/${name}.js`, node = commonJs } = entry
  return { ...entry, subpath, name, commonJs, node }
})

const SUB_ENTRIES = ENTRIES.filter(({ kind }) => kind !== 'core')

const entriesOf = (...kinds) => ENTRIES.filter(({ kind }) => kinds.includes(kind))

/** Rollup's `input` for the entries of some kinds. */
const sourcesOf = (...kinds) => Object.fromEntries(entriesOf(...kinds).map(({ name, source }) => [name, source]))

/** What the build writes in the root, beside dist/. */
const ROOT_NAMES = ['index.js', ...new Set(SUB_ENTRIES.map(({ subpath }) => subpath.split('/')[0]))]

module.exports = { CORE, ENTRIES, PRIVATE, ROOT_NAMES, SUB_ENTRIES, entriesOf, sourcesOf }
