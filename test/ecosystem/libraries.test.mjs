import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { before, test } from 'node:test'
import { copyInto, installAs, makeFolder, npm, pack, run } from '../support/fixtures.mjs'
import { writeSamples } from './samples.mjs'

let folder

// The switch as the docs give it: a project that runs on vca changes one line.
before(() => {
  folder = copyInto(makeFolder(), 'test/ecosystem/fixtures/libraries')
  npm(folder, 'ci')
  installAs('@vue/composition-api', folder)
  npm(folder, 'rebuild', 'vue-demi')
})

function typeCheck(compiler, files, options) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: 'es2019',
    module: 'esnext',
    jsx: 'preserve',
    esModuleInterop: true,
    types: [],
    ...options,
  }
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }))
  assert.equal(run(folder, ['node', `node_modules/${compiler}/bin/tsc`, '-p', '.']), '')
}

const OWN_TYPES = ['reactivity.ts', 'collections.ts', 'components.tsx', 'instances.ts', 'names.ts', 'asWithVca.ts'].map(
  (name) => `types/${name}`,
)
// Vuex hides its types from this kind of resolution.
const FOR_LIBRARIES = {
  moduleResolution: 'bundler',
  skipLibCheck: true,
  paths: { vuex: ['./node_modules/vuex/types/index.d.ts'] },
}

test('the doctor finds nothing', () => {
  assert.match(run(folder, ['npx', '--offline', 'vue2-composition', 'doctor']), /No problems found/)
})

test('the libraries work under jest', (t) => {
  const output = run(folder, ['node', 'node_modules/jest/bin/jest.js', '--verbose'])
  t.diagnostic(output)
  assert.match(output, /Tests: +\d+ passed/)
})

test("the libraries work through Node's import, on a server", () => {
  const lines = ['ANN 3 7{"user":{"name":"ann"}}', 'BO 2 7{"user":{"name":"bo"}}', '']
  assert.equal(run(folder, ['node', 'server.mjs']), lines.join('\n'))
})

test('types on TypeScript 4.2', () => typeCheck('typescript-oldest', OWN_TYPES, { moduleResolution: 'node' }))

for (const compiler of ['typescript', 'typescript-newest']) {
  test(`types on ${compiler}`, () => typeCheck(compiler, OWN_TYPES, { moduleResolution: 'bundler' }))
  test(`types of Pinia, VueUse, the router and Vuex on ${compiler}`, () =>
    typeCheck(compiler, ['types/libraries.ts'], FOR_LIBRARIES))
}

test('the code samples in the README and the docs type-check', () => {
  const paths = {
    ...FOR_LIBRARIES.paths,
    'vue2-composition': ['./node_modules/@vue/composition-api'],
    'vue2-composition/*': ['./node_modules/@vue/composition-api/*'],
  }
  typeCheck('typescript', writeSamples(folder), { ...FOR_LIBRARIES, paths, noImplicitAny: false })
})

// It warns of two files that vca's users depend on: the CommonJS default export, and the .esm.js name.
test('publint finds no error', () => {
  assert.doesNotMatch(run(folder, ['node_modules/.bin/publint', 'run', pack()]), /Errors/)
})

test('@arethetypeswrong/cli finds no fault', () => {
  const deepEntries = ['dist/vue-composition-api.mjs', 'dist/vue-composition-api.esm.js']
  // As with Vue 2.6 itself, `require` gives the constructor where the types have a default export.
  const vueEntries = ['vue', 'vue-full']
  const nodeFlags = ['vue/register', 'vue-full/register']
  assert.match(
    run(folder, [
      'node_modules/.bin/attw',
      pack(),
      '--exclude-entrypoints',
      ...deepEntries,
      ...vueEntries,
      ...nodeFlags,
      // It is for `extends`, and nobody imports it.
      'tsconfig',
    ]),
    /No problems found/,
  )
})
