import assert from 'node:assert/strict'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { test } from 'node:test'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import { copyInto, installAs, makeFolder, npm, root, run } from '../support/fixtures.mjs'
import { exportNames, samplesOf } from './samples.mjs'

function makeProject(dependencies) {
  const folder = makeFolder()
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }))
  return folder
}

/** Gives the entries and built files of 1.9.0 that a project cannot reach, by Node's rules or by a plain path. */
function findLostPaths(folder, name) {
  const { resolve } = createRequire(path.join(folder, 'package.json'))
  const paths = fs
    .readFileSync(new URL('releasedPaths.txt', import.meta.url), 'utf8')
    .trim()
    .split('\n')
  const requests = paths.flatMap((file) =>
    [name, path.join(folder, 'node_modules', name)].map((base) => path.posix.join(base, file)),
  )
  return requests.filter((request) => {
    try {
      return !resolve(request)
    } catch {
      return true
    }
  })
}

test('under its own name, it installs nothing but its peer, and every entry point loads', () => {
  const folder = installAs('vue2-composition', makeProject({ vue: '2.6.14' }))
  assert.deepEqual(
    fs.readdirSync(path.join(folder, 'node_modules')).filter((name) => name[0] !== '.'),
    ['vue', 'vue2-composition'],
  )
  const code = `for (const entry of ['', '/router', '/vuex', '/tsx', '/nuxt']) {
    const id = 'vue2-composition' + entry, required = require(id)
    import(id).then((imported) => console.log(Object.keys(required).every((name) => imported[name] === required[name])))
  }`
  assert.equal(run(folder, ['node', '-e', code]), 'true\n'.repeat(5))
})

test('from a tarball, every released path resolves', () => {
  assert.deepEqual(findLostPaths(installAs('vue2-composition', makeProject({ vue: '2.6.14' })), 'vue2-composition'), [])
})

// Libraries and aliases name vca's development file, while `main` picks the other in production.
test('in production, a deep import of the development build works with the installed plugin', () => {
  const folder = installAs('@vue/composition-api', makeProject({ vue: '2.6.14' }))
  const code = `const Vue = require('vue')
    const main = require('@vue/composition-api')
    Vue.use(main.default)
    const deep = require('@vue/composition-api/dist/vue-composition-api.common.js')
    const count = main.ref(1)
    const parent = new Vue({ setup: () => void main.provide('count', count) })
    const child = new Vue({
      parent,
      setup() {
        const injected = deep.inject('count')
        deep.onUnmounted(() => console.log('unmounted'))
        return { double: deep.computed(() => injected.value * 2) }
      },
    })
    console.log(child.double)
    count.value++
    console.log(child.double)
    child.$destroy()`
  assert.equal(run(folder, ['node', '-e', code], { NODE_ENV: 'production' }), '2\n4\nunmounted\n')
})

test("from a git URL, it builds itself, has every released path, and meets a library's peer range", () => {
  const repository = makeFolder()
  for (const file of run(root, ['git', 'ls-files', '-co', '--exclude-standard']).trim().split('\n')) {
    if (fs.existsSync(path.join(root, file))) fs.cpSync(path.join(root, file), path.join(repository, file))
  }
  const git = (...args) =>
    run(repository, ['git', '-c', 'user.name=fixture', '-c', 'user.email=fixture@localhost', ...args])
  git('init')
  git('add', '.')
  git('commit', '-m', 'Snapshot')
  const folder = installAs(
    '@vue/composition-api',
    makeProject({ vue: '2.6.14', pinia: '2.2.8' }),
    `git+${pathToFileURL(repository)}`,
  )
  assert.equal(
    run(folder, [
      'node',
      '-p',
      "require('pinia').createPinia()._e instanceof require('@vue/composition-api').EffectScope && require('vue-demi').configure.name !== ''",
    ]),
    'true\n',
  )
  assert.deepEqual(findLostPaths(folder, '@vue/composition-api'), [])
})

test('the jest suite passes on the oldest Vue in the peer range', (t) => {
  const folder = copyInto(makeFolder(), 'test/ecosystem/fixtures/oldest-vue')
  npm(folder, 'ci')
  const read = (base) => JSON.parse(fs.readFileSync(path.join(base, 'package.json'), 'utf8'))
  assert.equal(read(root).peerDependencies.vue, `>=${read(folder).dependencies.vue} <2.7`)
  t.diagnostic(run(root, ['node', 'node_modules/jest/bin/jest.js'], { VUE_FROM: folder }).match(/^Tests:.*/m)[0])
})

test('every export has a doc comment', () => {
  const files = ['vue-composition-api', 'router', 'vuex', 'nuxt'].map((name) => path.join(root, `dist/${name}.d.ts`))
  const program = ts.createProgram(files, { types: [] })
  const checker = program.getTypeChecker()
  const symbols = files.flatMap((file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file))),
  )
  const declared = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
  assert.ok(symbols.length > exportNames.length)
  assert.deepEqual(
    symbols.filter((symbol) => !declared(symbol).getDocumentationComment(checker).length).map(({ name }) => name),
    [],
  )
})

test('the API reference has an example of every function', () => {
  const code = samplesOf('docs/api.md').join('\n')
  assert.deepEqual(
    exportNames.filter((name) => !new RegExp(`\\b${name}\\b`).test(code)),
    [],
  )
})
