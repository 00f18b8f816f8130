const path = require('node:path')
const { version } = require('./package.json')

// VUE_FROM names a folder whose node_modules holds the Vue to test on, with its compiler and renderer.
const vueFrom = path.resolve(process.env.VUE_FROM || __dirname, 'node_modules')

const project = (name, testEnvironment, setupFiles = []) => ({
  displayName: name,
  testEnvironment,
  roots: [`<rootDir>/test/${name}`, '<rootDir>/src'],
  testMatch: ['**/*.spec.js'],
  setupFiles,
  setupFilesAfterEnv: ['<rootDir>/test/support/setup.js'],
  globals: { __DEV__: true, __VERSION__: version },
  moduleNameMapper: {
    '^vue2-composition$': '<rootDir>/src/index.ts',
    '^vue2-composition/(router|vuex)$': '<rootDir>/src/integrations/$1.ts',
    '^vue$': `${vueFrom}/vue/dist/vue.common.dev.js`,
    '^(vue-server-renderer|vue-template-compiler)$': `${vueFrom}/$1`,
  },
  transformIgnorePatterns: ['/node_modules/', '<rootDir>/dist/', '<rootDir>/index.js'],
  transform: {
    '\\.[jt]s$': [
      'ts-jest',
      {
        tsconfig: { target: 'ES2020', module: 'CommonJS', allowJs: true, isolatedModules: true, esModuleInterop: true },
      },
    ],
  },
})

const dom = project('dom', 'jsdom')

module.exports = {
  projects: [
    dom,
    // Vue decides once whether it is on a server, so the two modes cannot share a module registry.
    project('node', 'node', ['<rootDir>/test/support/serverMode.js']),
    // The specs that need no warning, on the minified build with its shortened names.
    {
      ...dom,
      displayName: 'minified',
      testMatch: ['**/{differential,mixedGraphs,templateRefs}.spec.js'],
      moduleNameMapper: { ...dom.moduleNameMapper, '^vue2-composition$': '<rootDir>/dist/vue-composition-api.prod.js' },
    },
  ],
}
