const fs = require('node:fs')
const path = require('node:path')
const replace = require('@rollup/plugin-replace')
const terser = require('@rollup/plugin-terser')
const typescript = require('@rollup/plugin-typescript')
const { dts } = require('rollup-plugin-dts')
const { version } = require('./package.json')
const { externalCore, nodeWrappers, nuxtModuleTypes, pureClasses } = require('./scripts/rollupPlugins.js')

const CORE = 'vue-composition-api'
const CORE_ID = 'core'
const SUB_ENTRIES = {
  router: 'src/integrations/router.ts',
  vuex: 'src/integrations/vuex.ts',
  tsx: 'src/integrations/tsx.ts',
  nuxt: 'src/nuxt/index.ts',
}

const compile = (tsconfig = 'tsconfig.json') => [
  typescript({
    tsconfig,
    noEmit: false,
    noEmitOnError: true,
    outDir: path.resolve('dist'),
    filterRoot: process.cwd(),
    tslib: path.resolve('scripts/tslib.mjs'),
  }),
  pureClasses(),
]
/** Replaces in the output, so that one compilation serves every build. */
function define(isDev) {
  const values = { __DEV__: isDev, __VERSION__: JSON.stringify(version) }
  const { name, renderChunk } = replace({ preventAssignment: true, values })
  return { name, renderChunk }
}
const development = [define('true')]
// Inlining a function that has one caller would turn it into a closure, made anew at each call.
const minify = terser({ toplevel: true, compress: { passes: 2, inline: 1, reduce_funcs: false } })
const production = [define('false'), minify]
const bundler = [define("(process.env.NODE_ENV !== 'production')")]

// The maps point into src/, which the package holds once.
const mapped = { sourcemap: true, sourcemapExcludeSources: true }
const esm = { ...mapped, format: 'es', generatedCode: 'es5' }
const commonJs = { ...esm, format: 'cjs', exports: 'named', esModule: true }
const coreCommonJs = {
  ...commonJs,
  // vue-demi re-exports our enumerable names beside its own `hasInjectionContext`, a SyntaxError if both exist.
  outro: "Object.defineProperty(exports, 'hasInjectionContext', { enumerable: false });",
}
const umd = { ...commonJs, format: 'umd', name: 'VueCompositionAPI' }
const external = ['vue', 'vue-router', 'vuex', /^vue\/types/]

fs.rmSync('dist', { recursive: true, force: true })

module.exports = [
  {
    input: 'src/index.ts',
    plugins: compile(),
    output: [
      { ...esm, file: `dist/${CORE}.mjs`, plugins: [...bundler, nodeWrappers(() => '../index.js')] },
      { ...esm, file: `dist/${CORE}.esm.js`, plugins: bundler },
      { ...coreCommonJs, file: `dist/${CORE}.common.js`, plugins: development },
      { ...coreCommonJs, file: `dist/${CORE}.common.prod.js`, plugins: production },
      { ...umd, file: `dist/${CORE}.js`, plugins: development },
      { ...umd, file: `dist/${CORE}.prod.js`, plugins: production },
    ],
  },
  {
    input: { ...SUB_ENTRIES, 'nuxt-app': 'src/nuxt/app.ts' },
    plugins: [externalCore(CORE_ID), ...compile()],
    output: [
      {
        ...esm,
        dir: 'dist',
        entryFileNames: '[name].mjs',
        chunkFileNames: 'shared-[name].mjs',
        paths: { [CORE_ID]: `./${CORE}.mjs` },
        plugins: [...bundler, nodeWrappers((name) => `./${name}.js`)],
      },
      {
        ...commonJs,
        dir: 'dist',
        chunkFileNames: 'shared-[name].js',
        paths: { [CORE_ID]: '../index.js' },
        plugins: bundler,
      },
    ],
  },
  {
    input: { 'nuxt-module': 'src/nuxt/module/index.ts', 'nuxt-babel': 'src/nuxt/module/keyPlugin.ts' },
    external: /^node:/,
    plugins: compile('src/nuxt/module/tsconfig.json'),
    output: { ...mapped, dir: 'dist', format: 'cjs', plugins: [nuxtModuleTypes()] },
  },
  { input: 'src/index.ts', external, plugins: [dts()], output: { file: `dist/${CORE}.d.ts` } },
  {
    input: SUB_ENTRIES,
    external,
    plugins: [externalCore(CORE_ID), dts()],
    output: { dir: 'dist', entryFileNames: '[name].d.ts', paths: { [CORE_ID]: `./${CORE}` } },
  },
]
