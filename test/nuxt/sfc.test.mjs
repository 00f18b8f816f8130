// A site that is written in Vue 3.5's <script setup>, in each of Nuxt's modes. It is installed through the stand-in.

import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { after, before, describe, test } from 'node:test'
import { launchChromium } from '../../scripts/chromium.mjs'
import { npm } from '../support/fixtures.mjs'
import { assertNoSecret, SECRETS } from './secrets.mjs'
import { copySite, eventually, installStandIn, runNuxt, startNuxt, visit } from './support.mjs'

let browser, folder, site

Object.assign(process.env, SECRETS)

before(async () => {
  folder = copySite('test/nuxt/sfc/fixture')
  npm(folder, 'uninstall', 'vue2-composition', '--package-lock-only')
  await installStandIn(folder, 'pinia@4.1.0', 'sass@1.32.13', 'sass-loader@10.5.2')
  browser = await launchChromium()
})
after(() => browser.close())

function serve(build, args, MODE) {
  before(async () => {
    if (build) runNuxt(folder, build, { MODE })
    site = await startNuxt(folder, args, { MODE })
  })
  after(() => site.stop())
}

/** The test fails if hydration replaces an element, or if the page or the server logs a warning. */
async function onPage(address, use) {
  const { page, problems } = await visit(browser, site.origin + address)
  try {
    assert.ok(await page.evaluate(() => window.servedElements.every((element) => element.isConnected)))
    await use(page)
    assert.deepEqual(problems, [])
    assert.doesNotMatch(site.log, /Vue warn|\[error]/)
  } finally {
    await page.close()
  }
}

const colourOf = (page, selector) => page.locator(selector).evaluate((element) => getComputedStyle(element).color)
const hasText = (page, selector, text) => eventually(async () => assert.equal(await page.textContent(selector), text))
const takeCalls = (page) => page.evaluate(() => (window.calls?.splice(0) ?? []).sort())

/** Each kind of style in the fixture has its own shade of red. */
async function assertStyled(page) {
  const shades = { nav: 1, h1: 2, label: 3, input: 4 }
  for (const [selector, red] of Object.entries(shades)) {
    assert.equal(await colourOf(page, selector), `rgb(${red}, 0, 0)`, selector)
  }
}

async function assertRows(page, name, side) {
  const expected = [`${name} awaited from ${side}`, `${name} fetched from ${side}`]
  await eventually(async () => assert.deepEqual(await page.locator(`[title=${name}]`).allTextContents(), expected))
}

const assertShows = (page, expected) =>
  eventually(async () => assert.deepEqual(JSON.parse(await page.textContent('pre')), expected))

const postOf = (id, side, sideOfFetch = side) => ({
  stamp: 'stamped',
  side,
  awaited: `${id} awaited from ${side}`,
  loud: `${id} fetched from ${sideOfFetch}`.toUpperCase(),
  form: { tags: [id] },
  pending: false,
})

function testPages(sideOfLaterFetch) {
  test('the server renders several roots, with every kind of style', async () => {
    const page = await browser.newPage({ javaScriptEnabled: false })
    await page.goto(site.origin)
    assert.deepEqual(await page.locator('h1, label, x-badge').allTextContents(), ['Hello', 'Greeting', 'Custom'])
    assert.equal(await page.inputValue('input'), 'Hello')
    await assertStyled(page)
    await page.close()
  })

  test('a hydrated page keeps its styles, and its model, store and client-only content work', () =>
    onPage('/', async (page) => {
      await assertStyled(page)
      await page.fill('input', 'Typed')
      await hasText(page, 'h1', 'Typed')
      await page.click('#count')
      await hasText(page, '#count', '2')
      await hasText(page, 'mark', 'In the browser')
    }))

  test('teleported content appears in the browser with its scoped style, and closes', () =>
    onPage('/', async (page) => {
      assert.equal(await colourOf(page, 'body > dialog'), 'rgb(2, 0, 0)')
      await page.getByText('Close').click()
      await page.waitForSelector('dialog', { state: 'detached' })
    }))

  test("a page's data, head and options arrive, and only what the server skipped is loaded again", () =>
    onPage('/data/a', async (page) => {
      await assertShows(page, postOf('a', 'server'))
      for (const name of ['first', 'second', 'lazy', 'wrapped']) await assertRows(page, name, 'server')
      for (const name of ['only', 'teleported']) await assertRows(page, name, 'browser')
      assert.deepEqual(await takeCalls(page), [
        'only awaited',
        'only fetched',
        'teleported awaited',
        'teleported fetched',
      ])
      assert.equal(await page.getAttribute('#frame', 'title'), 'frame from server')
      assert.equal(await page.title(), 'Post a')
      assert.equal(await page.locator('meta[name=option]').count(), 1)
      assertNoSecret(await page.content(), 'The page')
    }))

  test('links lead between pages and layouts of several roots, and leave nothing behind', () =>
    onPage('/', async (page) => {
      await page.getByRole('link', { name: '/data/b' }).click()
      await assertShows(page, postOf('b', 'browser', sideOfLaterFetch))
      for (const name of ['first', 'second', 'lazy', 'wrapped']) {
        await hasText(page, `dd[title=${name}]`, `${name} fetched from ${sideOfLaterFetch}`)
      }
      for (const name of ['only', 'teleported']) await assertRows(page, name, 'browser')
      await eventually(async () => assert.equal(await page.title(), 'Post b'))
      assert.equal(await page.locator('nav, h1, input, dialog, mark').count(), 0)

      await page.getByRole('link', { name: '/', exact: true }).click()
      await hasText(page, 'h1', 'Hello')
      await assertStyled(page)
      assert.equal(await page.locator('main, dt').count(), 0)
    }))

  test('a page with several roots is scrolled to the top, like any other', () =>
    onPage('/data/a', async (page) => {
      await page.evaluate(() => {
        document.body.style.minHeight = '500vh'
        window.scrollTo(0, 1000)
        window.$nuxt.$router.push('/')
      })
      await page.waitForFunction(() => document.querySelector('h1') && window.scrollY === 0)
    }))
}

function testBundles(output) {
  test("the browser's bundles hold one Vue, and no Devtools kit", () => {
    const names = fs.readdirSync(path.join(folder, output), { recursive: true }).filter((name) => name.endsWith('.js'))
    const code = names.map((name) => fs.readFileSync(path.join(folder, output, name), 'utf8')).join()
    assert.equal(code.match(/\.version="2\.6\.14"/g).length, 1)
    assert.doesNotMatch(code, /__VUE_DEVTOOLS_KIT|__VUE_INSTANCE_SETTERS__/)
  })
}

describe('nuxt build and nuxt start', () => {
  serve(['build'], ['start'])
  testPages('browser')
  testBundles('.nuxt/dist/client')

  test("a page's validate refuses a route", async () => {
    assert.equal((await fetch(`${site.origin}/data/invalid`)).status, 404)
  })
})

describe('nuxt generate', () => {
  serve(['generate'], ['start'], 'static')
  testPages('server')
  testBundles('dist')
})

describe('nuxt dev', () => {
  serve(undefined, ['dev'])
  testPages('browser')

  test('an edit of a template or a style keeps the state, and one of the script keeps the document', () =>
    onPage('/edited', async (page) => {
      const file = path.join(folder, 'pages/edited.vue')
      const edit = (from, to) => fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(from, to))
      const waitFor = (condition) => page.waitForFunction(condition, null, { timeout: 90_000 })
      await page.evaluate(() => (window.isSameDocument = true))
      await page.click('button')

      edit('Before', 'After')
      await waitFor(() => document.querySelector('button').textContent === 'After 1')
      edit('rgb(5', 'rgb(6')
      await waitFor(() => getComputedStyle(document.querySelector('button')).color === 'rgb(6, 0, 0)')
      await hasText(page, 'button', 'After 1')
      edit('ref(0)', 'ref(10)')
      await waitFor(() => document.querySelector('button')?.textContent === 'After 10')
      assert.ok(await page.evaluate(() => window.isSameDocument))
    }))
})

describe('beside unplugin-vue2-script-setup, with extracted CSS', () => {
  serve(['build'], ['start'], 'mixed')

  test("a file that include leaves out keeps Vue 2's conventions", () =>
    onPage('/old', (page) => hasText(page, 'p', 'OLD')))

  test('the included files are compiled as Vue 3.5 does', () => onPage('/', assertStyled))

  test('without include, the build stops and gives both remedies', () => {
    assert.throws(() => runNuxt(folder, ['build'], { MODE: 'undecided' }), /sfc: { include[^]*scriptSetupPlugin: false/)
  })
})
