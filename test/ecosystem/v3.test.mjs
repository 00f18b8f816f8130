// Vue 3's libraries on Vue 2.6, with "vue" aliased to our entry in each tool.

import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { before, describe, test } from 'node:test'
import { launchChromium, openPage } from '../../scripts/chromium.mjs'
import { startVite } from '../browser/viteServer.mjs'
import { copyInto, installAs, makeFolder, run } from '../support/fixtures.mjs'
import { openWindow } from './window.mjs'

const FIXTURE = 'test/ecosystem/fixtures/v3'
const OWN_NAME = 'vue2-composition'
const VITE = 'node_modules/vite/bin/vite.js'

const FACTS = { versions: '2.6.14 3.5.0', hasOneVue: true, hasOneCore: true }
const MOUNTED = { ...FACTS, texts: [' 0 false', 'jam 1 true'], keptElement: false }

/** Texts that one copy of each has once. */
const MARKS = {
  vue: /\.version = ['"]2\.6\.14['"]/g,
  core: /__vue2_composition__/g,
  v3: /need Proxy, which this browser lacks/g,
}

let folder

before(() => {
  folder = installAs(OWN_NAME, copyInto(makeFolder(), FIXTURE))
  fs.copyFileSync(new URL('fixtures/libraries/types/expect.ts', import.meta.url), path.join(folder, 'types/expect.ts'))
})

const node = (args, env) => run(folder, ['node', ...args], env)
const readBundle = () => fs.readFileSync(path.join(folder, 'out/main.js'), 'utf8')

const BUNDLERS = {
  'webpack 4': (entry, mode, alias) => node(['webpack.js', 'webpack4', entry, mode, alias]),
  'webpack 5': (entry, mode, alias) => node(['webpack.js', 'webpack', entry, mode, alias]),
  Vite: (entry, mode, alias) => node([VITE, 'build'], { ENTRY: entry, NODE_ENV: mode, ALIAS: alias }),
}

function countCopies() {
  const code = readBundle()
  return Object.fromEntries(Object.entries(MARKS).map(([name, mark]) => [name, code.match(mark)?.length ?? 0]))
}

/** Runs the last bundle, and returns what the app reports. */
async function runBundle({ html = '<div></div>', state } = {}) {
  const { window, problems } = openWindow()
  try {
    window.document.body.innerHTML = html
    window.eval(`window.piniaState = ${JSON.stringify(state)}`)
    window.eval(readBundle())
    const report = structuredClone(await window.report)
    assert.deepEqual(problems, [])
    return report
  } finally {
    window.close()
  }
}

const renderPages = (name, env) => JSON.parse(node(['--import', `${name}/vue/register`, 'app/server.mjs'], env))

async function openInDevServer() {
  const { origin, stop } = await startVite(folder, ['--force'], { ALIAS: 'exact' })
  const browser = await launchChromium()
  try {
    const { page, problems } = await openPage(browser)
    await page.goto(origin, { timeout: 90_000 })
    return { report: await page.evaluate(() => window.report), problems }
  } finally {
    await Promise.all([browser.close(), stop()])
  }
}

function testEachTool(name, mode) {
  for (const [tool, bundle] of Object.entries(BUNDLERS)) {
    test(`${tool} in ${mode} bundles one Vue and one core, which work`, async () => {
      bundle('main', mode, 'exact')
      assert.deepEqual(countCopies(), { vue: 1, core: 1, v3: 1 })
      assert.deepEqual(await runBundle(), MOUNTED)
    })
  }

  test("Vite's dev server", async () => {
    assert.deepEqual(await openInDevServer(), { report: MOUNTED, problems: [] })
  })

  test('jest', () => assert.match(node(['node_modules/jest/bin/jest.js']), /Tests: +1 passed/))

  test('Vitest', () => assert.match(node(['node_modules/vitest/vitest.mjs', 'run', 'app/']), /Tests +1 passed/))

  test(`Node's import in ${mode}, where two requests each render their own Pinia state`, () => {
    const pageWith = (item) => ({
      html: `<p data-server-rendered="true">${item} 0 false</p>`,
      state: { cart: { counts: { [item]: 1 } } },
    })
    assert.deepEqual(renderPages(name, { NODE_ENV: mode }), { ...FACTS, pages: ['tea', 'milk'].map(pageWith) })
  })

  for (const entry of ['vue', 'vue-full', 'vue/register', 'vue-full/register']) {
    test(`Node's require in ${mode}, after ./${entry}`, () => {
      const html = node(['--require', `${name}/${entry}`, 'app/server.cjs'], { NODE_ENV: mode })
      assert.equal(html, '<input name="name" data-server-rendered="true" value="Ann">\n')
    })
  }
}

describe('the libraries', () => {
  for (const NODE_ENV of ['development', 'production']) {
    test(`work in mounted components, with no warning, in ${NODE_ENV}`, () => {
      const output = node(['node_modules/vitest/vitest.mjs', 'run', 'libraries/'], { NODE_ENV })
      assert.match(output, /Test Files +6 passed/)
    })

    test(`Pinia hydrates a server's page in ${NODE_ENV}`, async () => {
      const [page] = renderPages(OWN_NAME, { NODE_ENV }).pages
      BUNDLERS['webpack 5']('main', NODE_ENV, 'exact')
      assert.deepEqual(await runBundle(page), { ...FACTS, texts: ['tea 0 false', 'tea,jam 1 true'], keptElement: true })
    })
  }

  test('infer their types through the alias', () =>
    assert.equal(node(['node_modules/typescript/bin/tsc', '-p', 'types']), ''))
})

test("an app from createApp runs after webpack 5's own minifier", async () => {
  node(['webpack.js', 'webpack', 'handler', 'production', 'exact'], { MINIFY: '1' })
  assert.deepEqual(await runBundle(), { text: 'ready', errors: ['from a hook'] })
})

describe('an app that imports only the main entry', () => {
  for (const [tool, bundle] of Object.entries(BUNDLERS)) {
    test(`gets none of v3 from ${tool}`, () => {
      bundle('classic', 'production', 'none')
      assert.deepEqual(countCopies(), { vue: 1, core: 1, v3: 0 })
      assert.doesNotMatch(readBundle(), /Reflect\.(get|deleteProperty)\b/)
    })
  }
})

describe('bad use', () => {
  for (const [tool, bundle] of Object.entries(BUNDLERS)) {
    test(`an alias of the prefix in ${tool} is told to be exact`, async () => {
      const buildAndRun = async () => (bundle('bare', 'development', 'prefix'), runBundle())
      await assert.rejects(buildAndRun, /Alias the exact name/)
    })
  }

  test('a browser with no Proxy is told which entry to use', () => {
    BUNDLERS['webpack 5']('bare', 'production', 'exact')
    const { window, problems } = openWindow()
    window.eval(`window.Proxy = undefined; ${readBundle()}`)
    window.close()
    assert.match(problems.join(), /need Proxy.*import from the main entry/)
  })

  test('an import of what is not offered fails the build', () => {
    assert.throws(() => BUNDLERS.Vite('absent', 'production', 'exact'), /"createRenderer" is not exported/)
  })
})

describe('the alias, under our own name', () => testEachTool(OWN_NAME, 'development'))

describe('the alias, under the name of vca', () => {
  const name = '@vue/composition-api'
  before(() => {
    fs.renameSync(path.join(folder, 'node_modules', OWN_NAME), path.join(folder, 'node_modules', name))
    const inApp = fs.readdirSync(path.join(folder, 'app')).map((file) => `app/${file}`)
    for (const file of [...inApp, 'webpack.js', 'jest.config.js', 'vite.config.mjs', 'vitest.config.mjs']) {
      const at = path.join(folder, file)
      fs.writeFileSync(at, fs.readFileSync(at, 'utf8').replaceAll(OWN_NAME, name))
    }
  })
  testEachTool(name, 'production')
})
