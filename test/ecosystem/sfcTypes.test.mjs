// vue-tsc on an app whose tsconfig.json extends ours. In the fixture, new/ is valid on Vue 3.5, old/ mixes it with
// Vue 2 code, and planted/ marks each line that must be an error.

import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { before, describe, test } from 'node:test'
import { copyInto, installAs, makeFolder, root, run, writeFiles } from '../support/fixtures.mjs'

const FIXTURE = 'test/ecosystem/fixtures/sfc-types'
const OWN_NAME = 'vue2-composition'
const VCA = '@vue/composition-api'

const read = (...segments) => fs.readFileSync(path.join(...segments), 'utf8')

const PLANTED = fs.readdirSync(path.join(root, FIXTURE, 'planted')).flatMap((name) =>
  read(root, FIXTURE, 'planted', name)
    .split('\n')
    .flatMap((line, index) => {
      const [, what] = /(?:\/\/|<!--) error: (.*?)(?: -->)?$/.exec(line) ?? []
      return what ? { place: `planted/${name}:${index + 1}`, what } : []
    }),
)

/** Checks a project with some changes to its settings, and gives each error's place and code. */
function errorsIn(folder, changes = {}, checker = 'vue-tsc/bin/vue-tsc.js') {
  const settings = JSON.parse(read(folder, 'tsconfig.json'))
  const compilerOptions = { ...settings.compilerOptions, ...changes.compilerOptions }
  writeFiles(folder, { 'tsconfig.run.json': { ...settings, ...changes, compilerOptions } })
  const args = [`node_modules/${checker}`, '-p', 'tsconfig.run.json']
  const { stdout, stderr } = spawnSync('node', args, { cwd: folder, encoding: 'utf8' })
  assert.equal(stderr, '')
  return (stdout.match(/^\S.*/gm) ?? []).map((text) => {
    const [, file, line, code] = /^(.*?)\((\d+),\d+\): error (TS\d+)/.exec(text) ?? assert.fail(text)
    return { place: `${file}:${line}`, code, text }
  })
}

const codesAt = (errors, place) => errors.filter((error) => error.place === place).map(({ code }) => code)
const unplanned = (errors) => errors.filter((error) => !PLANTED.some(({ place }) => place === error.place))
const verdictOf = (errors) => errors.map(({ place, code }) => `${place} ${code}`)

let folder, ours, ofVue35

before(() => {
  folder = installAs(OWN_NAME, copyInto(makeFolder(), FIXTURE))
  ours = errorsIn(folder)
  ofVue35 = errorsIn(folder, {
    extends: undefined,
    compilerOptions: { paths: { vue: ['node_modules/vue3'], 'vue/*': ['node_modules/vue3/*'] } },
    vueCompilerOptions: { target: 3.5 },
    include: ['new', 'planted'],
  })
})

test('the new components have no error on Vue 3.5', () => assert.deepEqual(unplanned(ofVue35), []))

test('the new components and the old ones around them have no error', () => assert.deepEqual(unplanned(ours), []))

describe("a planted error gets Vue 3.5's verdict", () => {
  for (const { place, what } of PLANTED) {
    test(what, () => {
      assert.notDeepEqual(codesAt(ofVue35, place), [])
      assert.deepEqual(codesAt(ours, place), codesAt(ofVue35, place))
    })
  }
})

test("the verdict is the same under vca's name", () => {
  const aliased = copyInto(makeFolder(), FIXTURE)
  for (const file of ['tsconfig.json', 'old/Composed.vue', 'old/useCount.ts']) {
    writeFiles(aliased, { [file]: read(aliased, file).replace(OWN_NAME, VCA) })
  }
  assert.deepEqual(verdictOf(errorsIn(installAs(VCA, aliased))), verdictOf(ours))
})

test("the verdict is the same with Vue CLI's way of resolving modules", () => {
  const compilerOptions = { moduleResolution: 'node', esModuleInterop: true }
  assert.deepEqual(verdictOf(errorsIn(folder, { compilerOptions })), verdictOf(ours))
})

test('a project with no "include" is checked whole', () => {
  assert.deepEqual(verdictOf(errorsIn(folder, { include: undefined })), verdictOf(ours))
})

test('vue-tsc 2 finds every planted error, and no other', () => {
  const places = new Set(errorsIn(folder, {}, 'vue-tsc2/bin/vue-tsc.js').map(({ place }) => place))
  assert.deepEqual(places, new Set(PLANTED.map(({ place }) => place)))
})

test('tsc alone takes the types, and finds no error in them without skipLibCheck', () => {
  const changes = { include: ['new/store.ts'], compilerOptions: { skipLibCheck: false } }
  assert.deepEqual(errorsIn(folder, changes, 'typescript/bin/tsc'), [])
})

test('an old template is checked if its file asks for that', (t) => {
  t.after(() => fs.rmSync(path.join(folder, 'asking'), { recursive: true }))
  const component =
    '<template>{{ count.trim() }}</template><script lang="ts">export default { props: { count: Number } }</script>'
  writeFiles(folder, { 'asking/Old.vue': `<!-- @skipTemplateCodegen false -->\n${component}` })
  assert.deepEqual(verdictOf(errorsIn(folder, { include: ['asking'] })), ['asking/Old.vue:2 TS2339'])
})

test('every public name of the runtime has a type', (t) => {
  t.after(() => fs.rmSync(path.join(folder, 'names.ts')))
  // Only compiled code imports these, and Vue 3.5 has no types for them either.
  const internal = ['createPropsRestProxy', 'mergeDefaults', 'mergeModels', 'withAsyncContext']
  const exported = JSON.parse(run(folder, ['node', '-p', `JSON.stringify(Object.keys(require('${OWN_NAME}/v3')))`]))
  const names = exported.filter((name) => !internal.includes(name))
  writeFiles(folder, { 'names.ts': `export { ${names} } from 'vue'` })
  assert.deepEqual(errorsIn(folder, { include: ['names.ts'] }, 'typescript/bin/tsc'), [])
})
