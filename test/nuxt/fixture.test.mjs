// The faults of @nuxtjs/composition-api, each with its right result, in each of Nuxt's modes.

import assert from 'node:assert/strict'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { after, before, describe, test } from 'node:test'
import { launchChromium } from '../../scripts/chromium.mjs'
import { copyInto, npm } from '../support/fixtures.mjs'
import { eventually, installExample, runNuxt, startNuxt, visit } from './support.mjs'

let browser, folder, site

before(async () => {
  folder = installExample()
  for (const part of ['pages', 'layouts', 'plugins']) fs.rmSync(path.join(folder, part), { recursive: true })
  copyInto(folder, 'test/nuxt/fixture')
  // With the real vca installed too, which nothing may load.
  npm(folder, 'install', 'unplugin-vue2-script-setup@0.9.3', '@vue/composition-api@1.7.2', './library')
  browser = await launchChromium()
})
after(() => browser.close())

/** Opens a page for a test, which fails if the page logs anything that the test has not claimed. */
async function onPage(address, use) {
  const { page, problems } = await visit(browser, site.origin + address)
  const shows = (expected) =>
    eventually(async () => assert.deepEqual(JSON.parse(await page.textContent('pre')), expected))
  const go = (to) => page.evaluate((location) => void window.$nuxt.$router.push(location), to)
  const calls = () => page.evaluate(() => window.calls?.splice(0) ?? [])
  try {
    await use({ page, problems, shows, go, calls })
    assert.deepEqual(problems, [])
  } finally {
    await page.close()
  }
}

const from = (side, ...names) => names.map((name) => `${name} from ${side}`)
const fetchPage = (side) => {
  const [first, second, child] = from(side, 'first', 'second', 'child')
  return [first, second, second.toUpperCase(), first.length, first, false, null, child, ['gone', 410]]
}
/** In development, the server's log and the fetch errors show in the browser's console. */
const claim = (problems, pattern) =>
  problems.splice(0, Infinity, ...problems.filter((problem) => !pattern.test(problem)))

function testEverywhere(side) {
  test('old imports, an old library, <script setup>, JSX, the context and the root', () =>
    onPage('/', async ({ page, shows }) => {
      await shows(['script setup', 84, '/', 1, `instance from ${side}`, 1, `root from ${side}`])
      assert.equal(await page.locator('body.from-root i[title=jsx]').count(), 1)
    }))

  test('useMeta is layered, reactive and text, and its tags leave with their component', () =>
    onPage('/head', async ({ page, go }) => {
      const head = () =>
        page.evaluate(() => [document.title, ...[...document.querySelectorAll('meta[name]')].map((tag) => tag.name)])
      await eventually(async () => assert.deepEqual(await head(), ['$& </title></script> | Site', 'option', 'child']))
      await page.click('button')
      await eventually(async () => assert.deepEqual(await head(), ['Changed | Site', 'option']))
      await go('/item/1')
      await eventually(async () => assert.deepEqual(await head(), ['Default | Site']))
    }))

  test('the next item is not the last one', () =>
    onPage('/item/1', async ({ shows, go }) => {
      await shows(`item 1 from ${side}`)
      await go('/item/2')
      await shows('item 2 from browser')
    }))

  test("useStatic's newest parameter wins", () =>
    onPage('/static/0', async ({ page, shows, problems }) => {
      await shows(['a/b', side, 7])
      for (const name of ['slow', 'quick']) await page.evaluate((value) => void (window.param.value = value), name)
      await page.waitForFunction(() => window.calls?.includes('slow'))
      await page.waitForTimeout(50)
      await shows(['quick', 'browser', 7])
      if (site.isGenerated) claim(problems, /404/)
    }))

  for (const api of ['useAsync', 'useStatic']) {
    test(`a rejection of ${api} in the browser goes to Vue's error handling`, () =>
      onPage('/', async ({ page, go, shows, problems }) => {
        await page.evaluate(() => {
          window.$nuxt.constructor.config.errorHandler = (error) => (window.handled = error.message)
        })
        await go(`/reject?api=${api}`)
        await page.waitForFunction(() => window.handled === 'The API is down')
        await shows(null)
        if (site.isGenerated) claim(problems, /404/)
      }))
  }
}

function testHydration() {
  testEverywhere('server')

  test('each call has a value of its own, and none is fetched twice', () =>
    onPage('/keys', async ({ page, shows, calls }) => {
      await shows([...from('server', 'a', 'a', 'b', 'b', 's1', 's2', 'promise', 'lazy'), 'written on load'])
      const items = ['lazy', 'c', 'only', 'd'].map((name) =>
        from(name === 'only' ? 'browser' : 'server', name, name).join(),
      )
      await page.waitForFunction(() => document.querySelector('li').__vue__)
      await eventually(async () => assert.deepEqual(await page.locator('li').allTextContents(), items))
      assert.deepEqual(await calls(), ['only'])
    }))

  test('values arrive as they were, and what cannot is named', () =>
    onPage('/values', async ({ page, shows, calls, problems }) => {
      await shows([0, null, ['</script><script>window.broken = true</script>'], 'b', 5, true, true, true, 0, true])
      assert.deepEqual([await calls(), await page.evaluate(() => window.broken)], [[], undefined])
      assert.match(site.log, /"action" of the value under the key "rich" is a function/)
      claim(problems, /cannot be sent/)
    }))

  test('useFetch restores state, errors and the title, and runs again on refresh', () =>
    onPage('/fetch', async ({ page, shows, calls, problems }) => {
      await shows(fetchPage('server'))
      await page.evaluate(() => void window.$nuxt.$meta().refresh())
      assert.deepEqual([await calls(), await page.title()], [[], 'Fetched | Site'])
      await page.evaluate(() => Promise.all([window.$nuxt.refresh(), window.$nuxt.refresh()]))
      assert.deepEqual(await calls(), ['first', 'second'])
      await page.waitForFunction(() => window.$nuxt.nbFetching === 0)
      assert.doesNotMatch(site.log, /useFetch\(\) state|Vue warn/)
      claim(problems, /gone/)
    }))
}

const get = (address) => fetch(site.origin + address, { redirect: 'manual' })

async function userPage(name, wait = 0) {
  const html = await (await get(`/users?user=${name}&wait=${wait}`)).text()
  const shown = JSON.parse(/<pre>(.*?)<\/pre>/s.exec(html)[1].replaceAll('&quot;', '"'))
  return { shown, names: [...new Set(html.match(/user\d+/g))] }
}

function testServer(concurrency) {
  test(`${concurrency} overlapping requests each see their own user, and the next sees none`, async () => {
    const names = Array.from({ length: concurrency }, (_, i) => `user${i}`)
    const pages = await Promise.all(names.map((name, i) => userPage(name, (i * 7) % 50)))
    const expected = names.map((name) => ({
      shown: [name, [name], name, `hi ${name}`, name, name, name, name, [name]],
      names: [name],
    }))
    assert.deepEqual(pages, expected)
    assert.deepEqual(await userPage(''), { shown: [null, [], null, 'hi null', null, null, '', '', []], names: [] })
  })

  test('a rejection on the server gives an error page', async () => {
    for (const api of ['useAsync', 'useStatic', 'ssrPromise'])
      assert.equal((await get(`/reject?api=${api}`)).status, 500)
    assert.doesNotMatch(site.log, /unhandled/i)
  })

  test('useFetch runs on client navigation', testNavigation('browser', ['first', 'second', 'child']))
}

const testNavigation = (side, expectedCalls) => () =>
  onPage('/item/1', async ({ shows, go, calls, problems }) => {
    await shows(`item 1 from ${site.side}`)
    await calls()
    await go('/fetch')
    await shows(fetchPage(side))
    assert.deepEqual(await calls(), expectedCalls)
    claim(problems, /gone/)
  })

function serve(build, args, MODE, base) {
  before(async () => {
    const log = build ? runNuxt(folder, build, { MODE }) : ''
    site = await startNuxt(folder, args, { MODE }, base)
    Object.assign(site, {
      log: log + site.log,
      isGenerated: MODE === 'static',
      side: MODE === 'spa' ? 'browser' : 'server',
    })
  })
  after(() => site.stop())
}

describe('nuxt build and nuxt start', () => {
  serve(['build'], ['start'])
  testServer(200)
  testHydration()

  test('the heap stays flat over thousands of requests, redirects and errors included', async (t) => {
    let count = 0
    const batch = async (size) => {
      for (const last = count + size; count < last;) {
        const extras = ['', '', '&redirect=1', '&crash=1']
        await Promise.all(
          Array.from({ length: 40 }, (_, i) =>
            get(`/users?user=user${count++}${extras[i % 4]}`).then((response) => response.text()),
          ),
        )
      }
      return Number(await (await get('/heap')).text())
    }
    const [warm, later] = [await batch(1000), await batch(3000)]
    t.diagnostic(`The heap grew by ${((later - warm) / 1e6).toFixed(2)} MB over 3000 requests.`)
    // Each request holds 10 kB in three places, so a leak of any of them is 15 MB at least.
    assert.ok(later - warm < 3e6)
  })
})

describe('nuxt dev', () => {
  serve(undefined, ['dev'])
  testHydration()
  testServer(8)
})

describe('ssr: false', () => {
  serve(['build'], ['start'], 'spa')
  testEverywhere('browser')
  test('useFetch runs on client navigation', testNavigation('browser', ['first', 'second', 'child']))
})

describe('nuxt generate, under a base path', () => {
  serve(['generate'], ['start'], 'static', '/base')
  testHydration()
  test("useFetch takes the page's payload on client navigation", testNavigation('server', []))

  const params = () => JSON.parse(fs.readFileSync(path.join(folder, 'params.json'), 'utf8'))
  const files = () => fs.readdirSync(path.join(folder, 'dist')).filter((name) => /^page-.*\.json$/.test(name))

  test('any parameter has one flat file, which client navigation reads', () =>
    onPage('/', async ({ shows, go, calls }) => {
      assert.equal(files().length, params().length)
      for (const [index, name] of params().entries()) {
        await go(`/static/${index}`)
        await shows([name, 'server', 7])
      }
      assert.deepEqual(await calls(), [])
    }))

  test("a second run ships only that run's files", () => {
    assert.ok(files().includes('page-old.json'))
    fs.writeFileSync(path.join(folder, 'params.json'), JSON.stringify(params().slice(0, -1)))
    runNuxt(folder, ['generate'], { MODE: 'static' })
    assert.deepEqual([files().length, files().includes('page-old.json')], [params().length, false])
  })
})

test('a generated site with a CDN reads its files from there', async (t) => {
  const asked = []
  const server = http.createServer((request, response) => {
    asked.push(request.url)
    const file = path.join(folder, 'dist', request.url.replace(/^\/(cdn|base)/, '').replace(/\/$/, '/index.html'))
    response.writeHead(fs.existsSync(file) ? 200 : 404).end(fs.existsSync(file) ? fs.readFileSync(file) : '')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  t.after(() => server.close())
  const origin = `http://127.0.0.1:${server.address().port}`
  runNuxt(folder, ['generate', '--force-build'], { MODE: 'static', CDN: `${origin}/cdn/` })
  site = { origin: `${origin}/base` }
  await onPage('/', async ({ go, shows }) => {
    await go('/static/0')
    await shows(['a/b', 'server', 7])
  })
  assert.ok(asked.includes('/cdn/page-a~002fb.json'))
})
