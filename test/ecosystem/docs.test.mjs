// The samples that a newcomer copies first, run as they are written.

import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { before, describe, test } from 'node:test'
import { setTimeout as wait } from 'node:timers/promises'
import { installAs, makeFolder, root, run, writeFiles } from '../support/fixtures.mjs'
import { samplesOf } from './samples.mjs'
import { openWindow } from './window.mjs'

function makeProject(name) {
  const manifest = { private: true, dependencies: { vue: '2.6.14', esbuild: '0.25.12' } }
  return installAs(name, writeFiles(makeFolder(), { 'package.json': manifest }))
}

/** Bundles main.js with no alias, so that `vue` is the build without a compiler, and runs it in a page. */
function start(folder, mode, files) {
  const options = ['--bundle', '--log-level=error', `--define:process.env.NODE_ENV="${mode}"`]
  const bundle = run(writeFiles(folder, files), ['node_modules/.bin/esbuild', 'main.js', ...options])
  const page = openWindow()
  page.window.eval(bundle)
  return page
}

describe("the README's first example", () => {
  let folder
  before(() => (folder = makeProject('vue2-composition')))

  for (const mode of ['development', 'production']) {
    test(`renders a button that counts its clicks in ${mode}`, async () => {
      const { window, problems } = start(folder, mode, { 'main.js': samplesOf('README.md')[0] })
      const button = window.document.querySelector('button')
      assert.match(button.textContent, /\b0\b/)
      button.click()
      await wait()
      assert.match(button.textContent, /\b1\b/)
      assert.deepEqual(problems, [])
    })
  }
})

describe('the steps of docs/switching.md, for a component with a ref in its data()', () => {
  const [withLegacy, withWarnings] = samplesOf('docs/switching.md')
  const withNeither = withLegacy.replace(/^configure\(.*$/m, '')
  const MAIN = `
    import './composition'
    import Vue from 'vue'
    import { isRef, ref } from '@vue/composition-api'
    const counter = new Vue({ name: 'Counter', data: () => ({ count: ref(0) }) })
    document.title = isRef(counter.count) ? 'a ref' : 'unwrapped'`

  let folder
  before(() => (folder = makeProject('@vue/composition-api')))

  function outcomeOf(composition, mode = 'development') {
    const { window, problems } = start(folder, mode, { 'main.js': MAIN, 'composition.js': composition })
    return { count: window.document.title, warnings: problems.map((text) => /: (.*)/.exec(text)[1]) }
  }

  test('legacy keeps the ref', () => assert.deepEqual(outcomeOf(withLegacy), { count: 'a ref', warnings: [] }))

  test('warnLegacy gives the warning that the page quotes', () => {
    const [, quoted] = /```text\n([^]*?)\n```/.exec(fs.readFileSync(path.join(root, 'docs/switching.md'), 'utf8'))
    assert.deepEqual(outcomeOf(withWarnings), { count: 'a ref', warnings: [quoted.replace(/\n/g, ' ')] })
  })

  test('warnLegacy is silent in production', () => {
    assert.deepEqual(outcomeOf(withWarnings, 'production'), { count: 'a ref', warnings: [] })
  })

  test('with both off, the ref unwraps', () => {
    assert.deepEqual(outcomeOf(withNeither), { count: 'unwrapped', warnings: [] })
  })
})
