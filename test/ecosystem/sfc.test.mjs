// One app with old and new single-file components, in each tool, with nothing of ours but its line.

import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { after, before, describe, test } from 'node:test'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { launchChromium, openPage } from '../../scripts/chromium.mjs'
import { copyInto, installAs, makeFolder, run, writeFiles } from '../support/fixtures.mjs'
import { serveFolder, startDevServer } from './servers.mjs'

const FIXTURES = 'test/ecosystem/fixtures/sfc'
const CLI = 'node_modules/@vue/cli-service/bin/vue-cli-service.js'
const VITE = 'node_modules/vite/bin/vite.js'
const JEST = 'node_modules/jest/bin/jest.js'
const LOOPBACK = ['--host', '127.0.0.1']
const PAGE = 'src/new/ShopPage.vue'

const BUILDS = {
  'webpack 4': ['cli4', 'runWebpack.js', 'build'],
  'webpack 5': ['current', 'runWebpack.js', 'build'],
  'Vue CLI 4': ['cli4', CLI, 'build'],
  'Vue CLI 5': ['cli5', CLI, 'build'],
  Vite: ['current', VITE, 'build'],
}
const DEV_SERVERS = {
  'Vue CLI 4': ['cli4', CLI, 'serve', ...LOOPBACK],
  'webpack 5': ['current', 'runWebpack.js', 'serve'],
  Vite: ['current', VITE, ...LOOPBACK],
}
const UNIT_TESTS = {
  'jest 24': ['cli4', CLI, 'test:unit', '--no-cache'],
  'jest 30': ['current', JEST, '--no-cache'],
  'Vitest 4': ['current', 'node_modules/vitest/vitest.mjs', 'run'],
}

/** Vue CLI 4's own plugins use a hash that Node no longer offers by itself. */
const envFor = (fixture) => (fixture === 'cli4' ? { NODE_OPTIONS: '--openssl-legacy-provider' } : {})

const folders = {}
let browser, page, problems

function folderOf(fixture) {
  folders[fixture] ??= installAs('vue2-composition', copyInto(makeFolder(), `${FIXTURES}/${fixture}`))
  return folders[fixture]
}

/** Puts the app there as it is in the repository, with no output of an earlier test. */
function resetApp(fixture) {
  fs.rmSync(path.join(folderOf(fixture), 'dist'), { recursive: true, force: true })
  return copyInto(folderOf(fixture), `${FIXTURES}/app`)
}

const runTool = ([fixture, ...args]) => run(folderOf(fixture), ['node', ...args], envFor(fixture))
const read = (...parts) => fs.readFileSync(path.join(...parts), 'utf8')

function edit(folder, file, from, to) {
  assert.ok(read(folder, file).includes(from), `${file} has no "${from}"`)
  writeFiles(folder, { [file]: read(folder, file).replace(from, to) })
}

function scriptsIn(folder) {
  const names = fs.readdirSync(path.join(folder, 'dist'), { recursive: true }).filter((name) => name.endsWith('.js'))
  return names.sort().map((name) => read(folder, 'dist', name))
}

const lineOf = (source, text) => source.split('\n').findIndex((line) => line.includes(text)) + 1
const shows = (selector, text) =>
  page
    .locator(selector)
    .and(page.getByText(text, { exact: true }))
    .waitFor()
const colourOf = (selector) =>
  page
    .locator(selector)
    .first()
    .evaluate((element) => getComputedStyle(element).color)
const turns = (selector, colour) =>
  page.waitForFunction(([at, to]) => getComputedStyle(document.querySelector(at)).color === to, [selector, colour])

async function open({ origin }) {
  ;({ page, problems } = await openPage(browser))
  await page.goto(origin, { timeout: 120_000 })
  await page.locator('#greeting').waitFor({ timeout: 120_000 })
}

async function close() {
  await page.close()
  assert.deepEqual(problems, [])
}

/** A test with a page of its own. */
const testOn = (serverOf) => (title, body) =>
  test(title, async (t) => {
    await open(serverOf())
    t.after(close)
    await body()
  })

function testWhatTheAppDoes(testPage) {
  testPage("a child with several roots writes its model to Pinia, and the page's CSS follows", async () => {
    await page.getByText('+10').click()
    await shows('#count', '10')
    await turns('#count', 'rgb(10, 0, 0)')
  })

  testPage('an old component takes v-model, and zod checks the value', async () => {
    await page.getByLabel('Name').fill('Ann')
    await shows('#greeting', 'Hello, Ann!')
  })

  testPage('an old component takes two native listeners of one event', async () => {
    for (const key of ['Escape', 'a', 'Enter']) await page.getByLabel('Name').press(key)
    await shows('#keys', 'esc,enter')
  })

  testPage('a teleported button sends an event to the old parent', async () => {
    await page.click('#open')
    await page.click('body > #confirm')
    await shows('h1', '0 ORDERED')
  })

  testPage("<keep-alive> knows the page by its file's name", async () => {
    await page.getByLabel('Name').fill('Ann')
    await page.click('#leave')
    await page.locator('#greeting').waitFor({ state: 'detached' })
    await page.click('#leave')
    await shows('#greeting', 'Hello, Ann!')
  })
}

/** These only read, so they share a page. */
function testWhatTheAppShows(serverOf) {
  before(() => open(serverOf()))
  after(close)

  test('props have their imported types and their defaults', () => shows('#greeting', 'Hello, stranger!'))

  test('a scoped style reaches into a child only through :deep()', async () => {
    assert.equal(await colourOf('.caption'), 'rgb(0, 2, 0)')
    assert.equal(await colourOf('li'), 'rgb(0, 0, 0)')
  })

  test("an old file's scoped style holds", async () => assert.equal(await colourOf('h1'), 'rgb(1, 1, 1)'))

  test('a CSS module holds', async () => assert.equal(await colourOf('#validity'), 'rgb(0, 0, 3)'))

  test('a template and a style may be files of their own', async () => {
    await shows('#note', 'From three files')
    assert.equal(await colourOf('#note'), 'rgb(4, 4, 4)')
  })

  test('a template may be Pug', async () => assert.equal(await page.innerText('li > b'), 'tea'))

  test('an asset loads', () => page.waitForFunction(() => document.querySelector('img').naturalWidth === 7))

  test("a custom block reaches the app's own loader", () => shows('#block', 'From a custom block'))
}

/** Where the source map says that the error of the button comes from. */
async function placeOfFailure(folder) {
  const logged = page.waitForEvent('console')
  await page.click('#fail')
  const stack = await (await logged).args()[0].evaluate((error) => error.stack)
  problems.length = 0
  const [, script, line, column] = /:\d+(\/\S+\.js):(\d+):(\d+)/.exec(stack)
  const map = new TraceMap(read(folder, 'dist', `${script}.map`))
  const position = originalPositionFor(map, { line: Number(line), column: column - 1 })
  return { ...position, text: map.sourcesContent[map.resolvedSources.indexOf(position.source)] }
}

before(async () => (browser = await launchChromium()))
after(() => browser.close())

for (const [tool, command] of Object.entries(BUILDS)) {
  describe(`the minified build of ${tool}`, () => {
    let folder, server
    before(async () => {
      folder = resetApp(command[0])
      runTool(command)
      server = await serveFolder(path.join(folder, 'dist'))
    })
    after(() => server?.stop())
    const testPage = testOn(() => server)

    describe('at the start', () => testWhatTheAppShows(() => server))
    testWhatTheAppDoes(testPage)

    test('it holds one Vue', () => {
      assert.equal(
        scriptsIn(folder)
          .join()
          .match(/\.version=["'`]2\.6\.14["'`]/g).length,
        1,
      )
    })

    test('it holds nothing of the Devtools kit', () => {
      assert.match(read(folder, 'node_modules/@vue/devtools-kit/dist/index.js'), /__VUE_DEVTOOLS_KIT_/)
      assert.doesNotMatch(scriptsIn(folder).join(), /__VUE_DEVTOOLS_KIT_/)
    })

    testPage("its source map leads an error to the .vue file's own line", async () => {
      const { source, line, text } = await placeOfFailure(folder)
      assert.match(source, /ShopPage\.vue/)
      assert.equal(text, read(folder, PAGE))
      assert.equal(line, lineOf(text, 'planted'))
    })
  })
}

for (const [tool, [fixture, ...args]] of Object.entries(DEV_SERVERS)) {
  describe(`the dev server of ${tool}`, () => {
    let folder, server
    before(async () => {
      folder = resetApp(fixture)
      server = await startDevServer(folder, args, envFor(fixture))
    })
    after(() => server?.stop())
    const testPage = testOn(() => server)

    describe('at the start', () => testWhatTheAppShows(() => server))
    testWhatTheAppDoes(testPage)

    /** Makes an edit while the page has state, and tells what is left of that once `arrives` has resolved. */
    async function stateAfter([file, from, to], arrives) {
      await page.getByLabel('Name').fill('Ann')
      await page.evaluate(() => (window.isSamePage = true))
      edit(folder, file, from, to)
      await arrives()
      assert.ok(await page.evaluate(() => window.isSamePage), 'The page was loaded again.')
      return page.getByLabel('Name').inputValue()
    }

    testPage('edits of the template keep the state', async () => {
      const first = [PAGE, '<SplitNote />', '<SplitNote />\n<p id="new">one</p>']
      assert.equal(await stateAfter(first, () => shows('#new', 'one')), 'Ann')
      assert.equal(await stateAfter([PAGE, '>one<', '>two<'], () => shows('#new', 'two')), 'Ann')
    })

    testPage("an edit of a template's own file keeps the state", async () => {
      const change = ['src/new/note.html', '{{ text }}', '{{ text }}!']
      assert.equal(await stateAfter(change, () => shows('#note', 'From three files!')), 'Ann')
    })

    testPage('an edit of a style keeps the state', async () => {
      const change = [PAGE, 'rgb(0, 2, 0)', 'rgb(0, 5, 0)']
      assert.equal(await stateAfter(change, () => turns('.caption', 'rgb(0, 5, 0)')), 'Ann')
    })

    testPage(
      'an edit of the script makes the component anew, and one of the template then keeps its state',
      async () => {
        const change = [PAGE, "mark = '!'", "mark = '.'"]
        assert.equal(await stateAfter(change, () => shows('#greeting', 'Hello, stranger.')), '')
        assert.equal(await stateAfter([PAGE, '>Order<', '>Buy<'], () => shows('#open', 'Buy')), 'Ann')
      },
    )

    testPage('an edit of an imported module makes the component anew', async () => {
      const change = ['src/new/cart.js', "'cart', () => ({ count: ref(0)", "'other', () => ({ count: ref(7)"]
      assert.equal(await stateAfter(change, () => shows('#count', '7')), '')
    })

    testPage('an edit of an imported type changes the props', async () => {
      const change = ['src/new/types.ts', 'greeting: string', 'greeting: string\n  lang?: string']
      await page.locator('main[lang]').waitFor()
      assert.equal(await stateAfter(change, () => page.locator('main:not([lang])').waitFor()), '')
    })

    testPage('an old file can become a new one', async () => {
      const field = 'src/old/OldField.vue'
      const rewritten = `<script setup>\nconst text = defineModel()\n</script>
        <template><label>Name <input id="rewritten" v-model="text" /></label></template>`
      await stateAfter([field, read(folder, field), rewritten], () => page.locator('#rewritten').waitFor())
      await page.getByLabel('Name').fill('Bea')
      await page.getByText('Hello, Bea').waitFor()
    })
  })
}

for (const [runner, command] of Object.entries(UNIT_TESTS)) {
  test(`the app's unit tests pass under ${runner}, with no warning`, () => {
    resetApp(command[0])
    const output = runTool(command)
    assert.match(output, /Tests:? +5 passed/)
    assert.doesNotMatch(output, /console\.(warn|error)|stderr/)
  })
}

/** Runs a tool on an app of one component. */
function buildOne(command, source) {
  const folder = resetApp(command[0])
  writeFiles(folder, {
    'src/main.js': "import One from './One.vue'\nwindow.One = One",
    'src/One.vue': source,
  })
  return { folder, build: () => runTool(command) }
}

describe('on webpack 4, a package that is broken', () => {
  function buildWithPackage() {
    const { folder, build } = buildOne(BUILDS['webpack 4'], "<script setup>import 'broken'</script>")
    writeFiles(folder, { 'node_modules/broken/index.js': 'export const = 1' })
    return { folder, build }
  }

  test("fails with Babel's message", () => {
    assert.throws(buildWithPackage().build, /cannot parse node_modules.broken.index\.js[^]*Unexpected token \(1:13\)/)
  })

  test('is left alone under noParse', () => {
    const { folder, build } = buildWithPackage()
    edit(folder, 'webpack.config.js', 'module: {', 'mode: "none", module: { noParse: /broken/,')
    build()
    assert.match(scriptsIn(folder).join(), /export const = 1/)
  })
})

for (const tool of ['webpack 4', 'webpack 5', 'Vite']) {
  describe(`${tool} fails`, () => {
    const command = BUILDS[tool]

    test("on a broken file, with its name, its line and the compiler's message", () => {
      const { build } = buildOne(command, '<script setup></script>\n<template>\n  <p v-else />\n</template>')
      assert.throws(build, /src\/One\.vue:3:3: v-else\/v-else-if has no adjacent v-if/)
    })

    test('on broken Pug, with its line', () => {
      const { build } = buildOne(command, '<script setup></script>\n<template lang="pug">\np\n  a.\n  $\n</template>')
      assert.throws(build, /src\/One\.vue:5:3: unexpected text/)
    })

    test('without the compiler, with the command that installs it', (t) => {
      const { folder, build } = buildOne(command, '<script setup></script>')
      const manifest = path.join(folder, 'node_modules/@vue/compiler-sfc/package.json')
      const text = read(manifest)
      t.after(() => fs.writeFileSync(manifest, text))
      fs.rmSync(manifest)
      assert.throws(build, /One\.vue needs @vue\/compiler-sfc 3\.5, which is not installed\. Run: npm install -D/)
    })

    test("without Vue 2's loader, with the command that installs it", () => {
      const { folder, build } = buildOne(command, '<script setup></script>')
      edit(folder, 'vite.config.mjs', 'createVuePlugin(), ', '')
      edit(folder, 'webpack.config.js', ', new VueLoaderPlugin()', '')
      edit(folder, 'webpack.config.js', "{ test: /\\.vue$/, loader: 'vue-loader' },", '')
      assert.throws(build, /One\.vue needs .* Run: npm install -D (vue-loader@15|vite-plugin-vue2)/)
    })
  })

  test(`${tool} builds an old file to the same bytes with the line as without`, () => {
    const { folder, build } = buildOne(BUILDS[tool], read(folderOf(BUILDS[tool][0]), 'src/old/App.vue'))
    edit(folder, 'src/One.vue', '../new/ShopPage.vue', './old/OldField.vue')
    build()
    const withLine = scriptsIn(folder)
    edit(folder, 'vite.config.mjs', 'vue3(), ', '')
    edit(folder, 'webpack.config.js', "require('vue2-composition/webpack')(), ", '')
    build()
    assert.match(withLine.join(), /shout/)
    assert.deepEqual(scriptsIn(folder), withLine)
  })
}
