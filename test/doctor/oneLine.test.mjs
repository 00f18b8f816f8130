// How the doctor finds the line that turns on Vue 3.5's single-file components, and what it then asks for.

import { describe, test } from 'node:test'
import { assertHealthy, assertSays, installed, project, SWITCHED, VCA } from './folders.mjs'

const COMPILERS = { '@vue/compiler-sfc': '3.5.13', 'vue-template-compiler': '2.6.14' }
const OLD_PLUGIN = 'unplugin-vue2-script-setup'

/** A project with the given files, which declares and has the given versions of packages. */
const app = (files, versions, ...others) =>
  project(versions, ...Object.entries(versions).map(([name, version]) => installed(name, version)), files, ...others)

const webpack = (options = '') => `require('${VCA}/webpack')(${options})`

describe('the line is found', () => {
  for (const [file, text] of Object.entries({
    'webpack.config.js': `module.exports = { plugins: [${webpack()}] }`,
    'build/webpack.base.conf.js': 'const sfc = require("vue2-composition/webpack")',
    'vue.config.js': `module.exports = { configureWebpack: { plugins: [${webpack()}] } }`,
    'vite.config.mts': `import vue3 from '${VCA}/vite'`,
    'jest.config.js': `module.exports = require('${VCA}/jest')(config)`,
    'nuxt.config.js': `export default { buildModules: [['${VCA}/nuxt/module', { v3: true, sfc: true }]] }`,
  })) {
    test(`in ${file}`, () => {
      assertSays(app({ [file]: text }, {}), 1, new RegExp(`compiler-sfc is not installed\\s+${file} needs it`))
    })
  }
})

describe('no line is found', () => {
  test('in a comment', () => assertHealthy(app({ 'webpack.config.js': `// ${webpack()}\n/* ${webpack()} */` }, {})))
  test('in another package of a like name', () => assertHealthy(app({ 'a.js': `require('${VCA}/vitest-kit')` }, {})))
  test('in a Nuxt site that has the option off', () => {
    assertHealthy(app({ 'nuxt.config.js': `buildModules: [['${VCA}/nuxt/module', { sfc: false }]]` }, {}))
  })
})

describe('the compiler', () => {
  const files = { 'vue.config.js': webpack() }

  test('of Vue 2.7, which another package has hoisted, does not serve', () => {
    const folder = app(files, {}, installed('@vue/compiler-sfc', '2.7.16'))
    assertSays(folder, 1, /compiler-sfc is 2.7.16, not 3.5[^]*npm install -D @vue\/compiler-sfc@3.5/)
  })

  test('brings packages of Vue 3.5 that are no second Vue', () => {
    const dependencies = { '@vue/compiler-dom': '3.5.13', '@vue/shared': '3.5.13' }
    const packages = { ...COMPILERS, ...dependencies, '@vue/runtime-dom': '3.5.13' }
    assertHealthy(app(files, packages, installed('@vue/compiler-sfc', '3.5.13', { dependencies })))
  })

  test('of Vue 2 is needed too', () => {
    assertSays(app(files, { '@vue/compiler-sfc': '3.5.13' }), 1, /npm install -D -E vue-template-compiler@2.6.14/)
  })
})

describe("the types' peer", () => {
  const files = { 'tsconfig.app.json': `{\n  // Ours is first.\n  "extends": ["${VCA}/tsconfig", "./base.json"],\n}` }

  test('is needed', () => assertSays(app(files, {}), 1, /tsconfig.app.json needs it[^]*-D @vue\/runtime-dom@3.5/))
  test('does not serve in the version that an older tool has hoisted', () => {
    assertSays(app(files, {}, installed('@vue/runtime-dom', '3.2.47')), 1, /runtime-dom is 3.2.47, not 3.5/)
  })
  test('is all that the types need', () => assertHealthy(app(files, { '@vue/runtime-dom': '3.5.13' })))
})

describe('the loader for Vue 2', () => {
  const jest = { 'jest.config.js': `require('${VCA}/jest')(config)` }

  test('is brought by Vue CLI, whichever one is hoisted', () => {
    assertHealthy(app({ 'vue.config.js': webpack() }, COMPILERS, installed('vue-loader', '17.4.2')))
  })

  test('is not the plugin for Vue 2.7', () => {
    const folder = app(
      { 'vite.config.js': `import a from '${VCA}/vite'` },
      { ...COMPILERS, '@vitejs/plugin-vue2': '2.3.1' },
    )
    assertSays(folder, 1, /npm install -D vite-plugin-vue2@2/)
  })

  test("may be a part of jest's preset", () => {
    const preset = installed('preset', '1.0.0', { dependencies: { 'vue-jest': '3' } })
    assertHealthy(app(jest, { ...COMPILERS, preset: '1.0.0' }, preset, installed('preset > vue-jest', '3.0.7')))
  })

  test('is not vue-jest 5, which is for Vue 3', () => {
    const folder = app(jest, { ...COMPILERS, jest: '26.6.3', 'vue-jest': '5.0.0-alpha.10' })
    assertSays(folder, 1, /vue-jest is 5.0.0-alpha.10, not 3/)
  })

  for (const [version, transform] of [
    ['24.9.0', 'vue-jest@3'],
    ['27.5.1', '@vue/vue2-jest@27'],
    ['30.0.0', '@vue/vue2-jest@29'],
  ]) {
    test(`is ${transform} for jest ${version}`, () => {
      assertSays(app(jest, { ...COMPILERS, jest: version }), 1, new RegExp(`npm install -D ${transform}\n`))
    })
  }
})

describe(`beside ${OLD_PLUGIN}`, () => {
  const beside = (code) => app({ 'vue.config.js': `const old = require('${OLD_PLUGIN}/webpack')\n${code}` }, COMPILERS)

  for (const [form, code] of Object.entries({
    'no options': `[old({ include: 'src' }), ${webpack()}]`,
    'other options': webpack("{ libraries: ['zod'] }"),
    'a variable for the plugin': `const sfc = require('${VCA}/webpack'); [sfc(), { include: 'src' }]`,
    'an import': `import sfc from '${VCA}/webpack'\nexport default [sfc()]`,
  })) {
    test(`"include" is missing from a line with ${form}`, () => assertSays(beside(code), 1, /"include" is missing/))
  }

  test('"include" serves', () => assertHealthy(beside(webpack('{ include: /src\\/(new|next)/ }'))))
  test('options in a variable may hold it', () => assertHealthy(beside(webpack('options'))))
  test('a spread may hold it', () => assertHealthy(beside(webpack('{ ...options }'))))

  test('nothing is missing if that plugin is only installed', () => {
    assertHealthy(app({ 'vue.config.js': webpack() }, { ...COMPILERS, [OLD_PLUGIN]: '0.11.4' }))
  })
})

test('a library for Vue 3 needs no alias beside the line', () => {
  const files = { 'vue.config.js': webpack(), 'package.json': { dependencies: { ...SWITCHED, pinia: '4' } } }
  const folder = app(files, COMPILERS, installed('pinia', '4.0.0', { peerDependencies: { vue: '^3.5.0' } }))
  assertSays(folder, 1, /has no override(?![^]*alias)/)
})
