// The end of a spec's name says where it runs:
//   *.spec.js          in jsdom, with the plugin installed
//   *.server.spec.js   in Node, with the plugin installed and Vue in server mode
//   *.node.spec.js     in plain Node
// NODE_ENV=production runs the first two kinds on the built files and on Vue's production build.
// VUE_FROM names a folder whose node_modules holds the Vue to test on, with its compiler and renderer.
// COVERAGE makes the run on the source fail if it covers too little of the core, or of src/v3.

const fs = require('node:fs')
const path = require('node:path')
const { version } = require('./package.json')

const isProduction = process.env.NODE_ENV === 'production'
const vueFrom = path.resolve(process.env.VUE_FROM || __dirname, 'node_modules')

const sources = {
  '^vue2-composition$': '<rootDir>/src/index.ts',
  '^vue2-composition/(router|vuex|tsx)$': '<rootDir>/src/integrations/$1.ts',
  '^vue2-composition/(nuxt|v3)$': '<rootDir>/src/$1/index.ts',
}
const builtFiles = {
  '^vue2-composition$': '<rootDir>/index.js',
  '^vue2-composition/([\\w-]+)$': '<rootDir>/dist/$1.js',
}

const NOT_SPECS = /(^|\/)(fixtures?|node_modules)(\/|$)/

function findSpecs(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name)
    if (entry.isDirectory()) return NOT_SPECS.test(entry.name) ? [] : findSpecs(file)
    return file.endsWith('.spec.js') ? [file] : []
  })
}

/** A spec that reaches into src/ would load a second core beside the built one. */
const importsSource = (file) => /['"](\.\.\/)+src\//.test(fs.readFileSync(file, 'utf8'))
const sourceOnlySpecs = isProduction ? findSpecs(path.join(__dirname, 'test')).filter(importsSource) : []

const project = (displayName, { ignore = [], setup = [], ...options }) => ({
  displayName,
  roots: ['<rootDir>/test', '<rootDir>/src'],
  modulePathIgnorePatterns: ['<rootDir>/test/.*/\\.nuxt/'],
  testPathIgnorePatterns: [NOT_SPECS.source, ...sourceOnlySpecs, ...ignore],
  setupFilesAfterEnv: ['<rootDir>/test/support/equality.js', ...setup],
  globals: { __DEV__: !isProduction, __VERSION__: version },
  moduleNameMapper: {
    ...(isProduction ? builtFiles : sources),
    '^vue$': `${vueFrom}/vue/dist/vue.common.${isProduction ? 'prod' : 'dev'}.js`,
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
  ...options,
})

const withPlugin = { setup: ['<rootDir>/test/support/setup.js'] }

const dom = project('dom', {
  ...withPlugin,
  testEnvironment: 'jsdom',
  testMatch: ['**/*.spec.js'],
  ignore: ['\\.(server|node)\\.spec\\.js$'],
})
// Vue decides once whether it is on a server, so the two modes cannot share a module registry.
const server = project('server', {
  ...withPlugin,
  testMatch: ['**/*.server.spec.js'],
  setupFiles: ['<rootDir>/test/support/serverMode.js'],
})
const node = project('node', { testMatch: ['**/*.node.spec.js'] })

module.exports = {
  // The plain Node specs depend on neither the mode nor the version of Vue, so one run of them is enough.
  projects: isProduction || process.env.VUE_FROM ? [dom, server] : [dom, server, node],
  testTimeout: 30000,
  collectCoverage: !!process.env.COVERAGE && !isProduction && !process.env.VUE_FROM,
  collectCoverageFrom: [
    'src/**/*.ts',
    '!src/{nuxt,doctor,build,sfcTypes}/**',
    // These load only from the built files, or under a bundler, where the tests of the builds and the tools run them.
    '!src/v3/entries/{commonJs,esModule,installOn,devtoolsStub,hotReload}.ts',
    '!src/**/*.d.ts',
  ],
  coverageReporters: ['text-summary', 'html'],
  // A folder with a floor of its own does not count towards the global one.
  coverageThreshold: { global: { lines: 98, branches: 93 }, './src/v3/': { lines: 97, branches: 89 } },
}
