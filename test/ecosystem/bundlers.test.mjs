import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { before, describe, test } from 'node:test'
import { setTimeout as wait } from 'node:timers/promises'
import { copyInto, installAs, makeFolder, run } from '../support/fixtures.mjs'
import { openWindow } from './window.mjs'

const FIXTURES = 'test/ecosystem/fixtures'
const APP_TEXTS = ['count 1 was 0 B1 10', 'count 2 was 1 B2 20']

/** Runs the bundle, and returns the page's text before and after a click. */
async function tryBundle(folder) {
  const { window, problems } = openWindow()
  window.eval(fs.readFileSync(path.join(folder, 'out/main.js'), 'utf8'))
  const read = () => wait().then(() => window.document.body.textContent.replace(/\s+/g, ' ').trim())
  const first = await read()
  window.document.querySelector('p').click()
  const texts = [first, await read()]
  window.close()
  assert.deepEqual(problems, [])
  return texts
}

for (const fixture of ['webpack4', 'webpack5']) {
  describe(fixture, () => {
    let folder
    before(
      () =>
        (folder = installAs(
          '@vue/composition-api',
          copyInto(makeFolder(), `${FIXTURES}/${fixture}`, `${FIXTURES}/app`),
        )),
    )

    for (const mode of ['development', 'production']) {
      test(`single-file components, <script setup>, JSX, TSX, Pinia and VueUse in ${mode}`, async () => {
        run(folder, ['node', 'webpack.js', 'main', mode])
        assert.deepEqual(await tryBundle(folder), APP_TEXTS)
      })
    }

    test('our files need no configuration, and are one instance', async () => {
      run(folder, ['node', 'webpack.js', 'bare', 'development'])
      assert.equal((await tryBundle(folder))[0], 'true router store')
    })

    test('a bundle for Node has one instance', () => {
      run(folder, ['node', 'webpack.js', 'server', 'development'])
      assert.equal(run(folder, ['node', 'out/main.js']), 'true true\n')
    })

    if (fixture === 'webpack5') {
      test('the same app in Vite', async () => {
        run(folder, ['node', 'node_modules/vite/bin/vite.js', 'build'])
        assert.deepEqual(await tryBundle(folder), APP_TEXTS)
      })

      const commands = {
        webpack: ['webpack.js', 'both', 'production'],
        Vite: ['node_modules/vite/bin/vite.js', 'build'],
      }
      for (const [tool, args] of Object.entries(commands)) {
        const buildWith = (options) => run(folder, ['node', ...args], { OPTIONS: JSON.stringify(options) })

        test(`in ${tool}, our line needs "include" beside unplugin-vue2-script-setup`, () => {
          assert.throws(() => buildWith({}), /unplugin-vue2-script-setup is active.*"include"/)
        })

        test(`in ${tool}, that plugin keeps its files, and the included ones are ours`, async () => {
          buildWith({ include: 'src/new' })
          assert.deepEqual(
            await tryBundle(folder),
            APP_TEXTS.map((text) => `${text}new 5.0`),
          )
        })
      }
    }
  })
}
