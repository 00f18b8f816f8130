// The stand-in outside a build: in a site's unit tests, in its type check, and in a Nuxt that is too old.

import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import path from 'node:path'
import { before, test } from 'node:test'
import { copyInto, makeFolder, root, run } from '../support/fixtures.mjs'
import { installStandIn } from './support.mjs'

const tool = (file) => path.join(root, 'node_modules', file)
const copyFixture = () => copyInto(makeFolder(), 'test/nuxt/standIn/fixture')

/** Checks a site's files and our declarations. Those of other packages have errors of their own. */
function typeErrors(ts, folder, files, types = []) {
  const settings = { strict: true, target: 'es2018', moduleResolution: 'node', esModuleInterop: true, types }
  const { options, fileNames } = ts.parseJsonConfigFileContent({ compilerOptions: settings, files }, ts.sys, folder)
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder }
  const program = ts.createProgram(fileNames, options, host)
  const isChecked = ({ fileName }) =>
    fileNames.includes(fileName) || /(vue2-composition|composition-api)\/dist/.test(fileName)
  return program
    .getSourceFiles()
    .filter(isChecked)
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map((error) => ts.formatDiagnostic(error, host))
}

let bare, withNuxt

before(async () => {
  bare = await installStandIn(copyFixture())
  // TypeScript 4.2 is the one that @nuxt/typescript-build brings.
  const packages = ['@nuxt/core@2.14.12', '@nuxt/types@2.15.8', '@nuxtjs/axios@5.13.6', 'typescript@4.2.4']
  withNuxt = await installStandIn(copyFixture(), ...packages)
})

test("a site's unit tests pass with no Nuxt and no Vue.use", () => {
  const output = run(bare, ['node', tool('jest/bin/jest.js'), '--env', tool('jest-environment-jsdom')])
  assert.match(output, /^Tests: +(\d+) passed, \1 total/m)
})

for (const version of ['4.2', '5']) {
  const typescript = () => createRequire(path.join(version === '5' ? root : withNuxt, 'package.json'))('typescript')

  test(`the types compile without @nuxt/types, on TypeScript ${version}`, () => {
    assert.deepEqual(typeErrors(typescript(), bare, ['plain.ts']), [])
  })

  test(`the types follow @nuxt/types and what is added to it, on TypeScript ${version}`, () => {
    const files = ['plain.ts', 'withNuxtTypes.ts']
    assert.deepEqual(typeErrors(typescript(), withNuxt, files, ['@nuxt/types', '@nuxtjs/axios']), [])
  })
}

test('Nuxt 2.14 is told which version is needed', () => {
  assert.match(run(withNuxt, ['node', 'oldNuxt.js']), /needs Nuxt 2\.15, but this is Nuxt v2\.14\.12/)
})
