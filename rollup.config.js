const fs = require('node:fs')
const path = require('node:path')
const commonjs = require('@rollup/plugin-commonjs')
const { nodeResolve } = require('@rollup/plugin-node-resolve')
const replace = require('@rollup/plugin-replace')
const terser = require('@rollup/plugin-terser')
const typescript = require('@rollup/plugin-typescript')
const { dts } = require('rollup-plugin-dts')
const license = require('rollup-plugin-license')
const { version } = require('./package.json')
const { CORE, PRIVATE, entriesOf, sourcesOf } = require('./scripts/packaging/entries.js')
const { glueFiles } = require('./scripts/packaging/glueFiles.js')
const {
  assignDefaultExport,
  compileOnce,
  externalEntries,
  hideInternals,
  optionalTypes,
  pureClasses,
} = require('./scripts/packaging/rollupPlugins.js')
const { writeRootFiles } = require('./scripts/packaging/rootFiles.js')

/** They are built together. The core stays whole in its file, which also exports the internals that v3 needs. */
const CORE_AND_V3 = {
  input: sourcesOf('core', 'v3'),
  preserveEntrySignatures: 'allow-extension',
}
const wholeCore = { manualChunks: { [CORE]: ['src/index.ts'] } }

const compile = (tsconfig) => [
  compileOnce(
    typescript({
      tsconfig,
      noEmit: false,
      noEmitOnError: true,
      outDir: path.resolve('dist'),
      filterRoot: process.cwd(),
      tslib: path.resolve('scripts/packaging/tslib.mjs'),
    }),
  ),
  pureClasses(),
]
const runtime = compile('tsconfig.json')

/** Replaces in the output, so that one compilation serves every build. */
function define(isDev) {
  const values = { __DEV__: isDev, __VERSION__: JSON.stringify(version) }
  const { name, renderChunk } = replace({ preventAssignment: true, values })
  return { name, renderChunk }
}
const development = [define('true')]
// Inlining a function that has one caller would turn it into a closure, made anew at each call.
const minify = terser({ toplevel: true, compress: { passes: 2, inline: 1, reduce_funcs: false, hoist_funs: true } })
const production = [define('false'), minify]
const bundler = [define("(process.env.NODE_ENV !== 'production')")]

// The maps point into src/, which the package holds once.
const mapped = { sourcemap: true, sourcemapExcludeSources: true }
const esm = { ...mapped, dir: 'dist', format: 'es', generatedCode: 'es5', minifyInternalExports: true }
const commonJs = { ...esm, format: 'cjs', exports: 'named', esModule: true }
const umd = { ...commonJs, format: 'umd', name: 'VueCompositionAPI' }

/** Where the builds that leave the core and v3 out find them. */
const PATHS = {
  esm: { core: `./${CORE}.mjs`, v3: './v3.mjs' },
  commonJs: { core: '../index.js', v3: './v3.js' },
  types: { core: `./${CORE}`, v3: './v3' },
}
const withoutCore = externalEntries({ core: 'src/index', v3: 'src/v3/index' })

// A `paths` entry may point "vue" at us, so our declarations name the file of Vue's own.
const VUE_TYPES = { vue: 'vue/types/index' }
const externalTypes = ['vue', 'vue-router', 'vuex', '@nuxt/types', /^vue\/types/]

const vueEntries = (input, optionsFor) => ({
  input,
  external: 'vue',
  plugins: [withoutCore, ...runtime],
  output: entriesOf('vue').map(({ name, wraps }) => optionsFor(name, `vue/dist/${wraps}`)),
})

fs.rmSync('dist', { recursive: true, force: true })
writeRootFiles()

module.exports = [
  {
    ...CORE_AND_V3,
    plugins: runtime,
    output: [
      { ...esm, ...wholeCore, entryFileNames: '[name].mjs', plugins: [...bundler, glueFiles.forCoreAndV3()] },
      { ...commonJs, ...wholeCore, entryFileNames: '[name].common.js', plugins: [hideInternals(), ...development] },
      { ...commonJs, ...wholeCore, entryFileNames: '[name].common.prod.js', plugins: [hideInternals(), ...production] },
    ],
  },
  {
    input: 'src/index.ts',
    plugins: runtime,
    output: [
      { ...umd, entryFileNames: `${CORE}.js`, plugins: [hideInternals(), ...development] },
      { ...umd, entryFileNames: `${CORE}.prod.js`, plugins: [hideInternals(), ...production] },
    ],
  },
  vueEntries('src/v3/entries/esModule.ts', (name, build) => ({
    ...esm,
    entryFileNames: `${name}.mjs`,
    paths: { ...PATHS.esm, vue: `${build}.esm.js` },
    plugins: [glueFiles.forVueEntry(name)],
  })),
  vueEntries('src/v3/entries/commonJs.ts', (name, build) => ({
    ...commonJs,
    entryFileNames: `${name}.js`,
    exports: 'default',
    interop: (id) => (id === 'vue' ? 'default' : 'esModule'),
    paths: { ...PATHS.commonJs, vue: `${build}.common.js` },
  })),
  {
    input: { ...sourcesOf('addOn'), ...PRIVATE.addOn },
    plugins: [withoutCore, ...runtime],
    output: [
      {
        ...esm,
        entryFileNames: '[name].mjs',
        chunkFileNames: 'shared-[name].mjs',
        paths: PATHS.esm,
        plugins: [...bundler, glueFiles.forAddOns(Object.keys(sourcesOf('addOn')))],
      },
      { ...commonJs, chunkFileNames: 'shared-[name].js', paths: PATHS.commonJs, plugins: bundler },
    ],
  },
  {
    input: { ...sourcesOf('tool'), ...PRIVATE.tool },
    external: /^node:/,
    // The few libraries that the tools use are built in, so that a user of the main entry installs nothing else.
    plugins: [
      ...compile('src/build/tsconfig.json'),
      nodeResolve({ preferBuiltins: true }),
      commonjs({ include: /node_modules/ }),
      license({ thirdParty: { output: 'dist/tools.licenses.txt' } }),
    ],
    output: {
      ...mapped,
      dir: 'dist',
      format: 'cjs',
      // The loader of Nuxt 2.14 knows no `node:`, and would fail before the module could say that it needs 2.15.
      paths: (id) => id.replace(/^node:/, ''),
      chunkFileNames: 'tools-[name].js',
      dynamicImportInCjs: false,
      hoistTransitiveImports: false,
      plugins: development,
    },
  },
  {
    input: 'src/doctor/cli.ts',
    external: /^node:/,
    // The command holds its libraries, so that a user of the runtime installs none.
    plugins: [
      nodeResolve(),
      commonjs(),
      ...compile('src/doctor/tsconfig.json'),
      license({ thirdParty: { output: 'dist/cli.licenses.txt' } }),
    ],
    output: { ...mapped, file: 'dist/cli.js', format: 'cjs', banner: '#!/usr/bin/env node', plugins: development },
  },
  {
    ...CORE_AND_V3,
    external: externalTypes,
    plugins: [dts()],
    output: { ...wholeCore, dir: 'dist', entryFileNames: '[name].d.ts', paths: VUE_TYPES },
  },
  {
    input: sourcesOf('addOn'),
    external: externalTypes,
    plugins: [withoutCore, dts(), optionalTypes('@nuxt/types')],
    output: { dir: 'dist', entryFileNames: '[name].d.ts', paths: { ...PATHS.types, ...VUE_TYPES } },
  },
  {
    input: sourcesOf('tool'),
    plugins: [dts({ tsconfig: 'src/build/tsconfig.json' }), assignDefaultExport()],
    output: { dir: 'dist', entryFileNames: '[name].d.ts', chunkFileNames: 'tools-[name].d.ts' },
  },
]
