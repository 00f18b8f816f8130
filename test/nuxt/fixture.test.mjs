// One site with a page for each kind of fault, in each of Nuxt's modes. It is installed through the stand-in.

import assert from 'node:assert/strict'
import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { after, before, describe, test } from 'node:test'
import { launchChromium } from '../../scripts/chromium.mjs'
import { npm, run } from '../support/fixtures.mjs'
import { ANY_SECRET, assertAnswersArrive, assertNoSecret, SECRETS } from './secrets.mjs'
import { copySite, eventually, installStandIn, runNuxt, startNuxt, visit } from './support.mjs'

let browser, folder, site

Object.assign(process.env, SECRETS)

before(async () => {
  folder = copySite('test/nuxt/fixture')
  // With the real vca installed too, which nothing may load.
  const others = ['vue2-composition@^1.10.0', '@vue/composition-api@1.7.2', 'pinia@4.1.0']
  await installStandIn(folder, ...others, './library', './v3/library', './http-clients')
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
  return {
    first,
    form: { name: second, loud: second.toUpperCase() },
    label: first.length,
    fromData: first,
    pending: false,
    error: null,
    child,
    childError: { message: 'gone', statusCode: 410 },
  }
}
/** In development, the server's log and the fetch errors show in the browser's console. */
const claim = (problems, pattern) =>
  problems.splice(0, Infinity, ...problems.filter((problem) => !pattern.test(problem)))

function testEverywhere(side) {
  test('old imports, an old library, <script setup>, JSX, the context and the root', () =>
    onPage('/', async ({ page, shows }) => {
      await shows({
        text: 'script setup',
        answer: 84,
        path: '/',
        state: 1,
        library: `instance from ${side}`,
        own: 1,
        fetched: `root from ${side}`,
      })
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

  test('useAsync that gave false on the server runs in the browser, and a dialog finds the context', () =>
    onPage('/session/', ({ shows }) =>
      shows({ session: 'session from browser', dialog: { answer: 42, path: '/session/', hasRouter: true } }),
    ))

  test('attributes can be set in place, in setup and later', () =>
    onPage('/session', async ({ page }) => {
      await page.click('pre')
      await page.waitForSelector('html[lang=de] body#dark.from-root')
    }))

  test("the title comes from the browser's query", () =>
    onPage('/session?title=Asked', ({ page }) =>
      eventually(async () => assert.equal(await page.title(), 'Asked | Site')),
    ))

  test("the title comes from the browser's query on a page that never touches its head again", () =>
    onPage('/search?q=Asked', async ({ page, problems }) => {
      await eventually(async () => assert.equal(await page.title(), 'Asked | Site'))
      claim(problems, /Two useAsync/)
    }))

  test('two useAsync calls with one key each have their own result', () =>
    onPage('/search', async ({ shows, calls, problems }) => {
      await shows(from(side, 'fruit', 'trees'))
      assert.deepEqual(await calls(), side === 'server' ? [] : ['root', 'fruit', 'trees'])
      claim(problems, /Two useAsync/)
    }))

  test("the module's option legacy holds for the state that a layout makes as it loads", () =>
    onPage('/', async ({ page }) => assert.equal(await page.evaluate(() => window.isLegacy), site.isLegacy)))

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
  testFetchedState()
  testSecrets()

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
      await shows({
        zero: 0,
        nothing: null,
        list: ['</script><script>window.broken = true</script>'],
        shallow: 'b',
        time: 5,
        set: [1],
        far: 'Infinity',
        hasCycle: true,
        sizeOfRepeatedSet: 0,
        patternMatches: true,
      })
      assert.deepEqual(await calls(), [])
      assert.equal(await page.evaluate(() => window.broken), undefined)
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
      assert.doesNotMatch(site.log, /"(form|label|router|store)\b[\w.]*" of|Vue warn]: (?!Two useAsync)/)
      claim(problems, /gone/)
    }))
}

const showsBlocks = async (page, side) => {
  await page.waitForFunction(
    () => [...document.querySelectorAll('#blocks p')].filter((block) => block.__vue__).length === 2,
  )
  await eventually(async () =>
    assert.deepEqual(await page.locator('#blocks p').allTextContents(), from(side, 'slow', 'quick')),
  )
}

function testFetchedState() {
  test('useFetch restores nested refs, changed plain data, writable computeds and models', () =>
    onPage('/state', async ({ page, shows, calls, problems }) => {
      const text = 'state from server'
      await shows({ nested: [text], list: [text], isLoaded: true, name: text, titles: [text] })
      assert.deepEqual(await calls(), [])
      assertNoSecret(await page.content(), 'The page')
      const loss = /could not restore "lost"/
      assert.equal(
        problems.some((problem) => loss.test(problem)),
        site.isDev,
      )
      claim(problems, loss)
    }))

  test('unnamed lazy blocks that load out of order keep their own data', () =>
    onPage('/blocks', async ({ page, calls }) => {
      await showsBlocks(page, 'server')
      assert.deepEqual(await calls(), [])
    }))
}

function testSecrets() {
  const onSecretsPage = (use) =>
    onPage('/secrets', async (tools) => {
      await use(tools)
      claim(tools.problems, /Error in useFetch/)
    })

  test("what real clients return and throw arrives without the server's secrets", () =>
    onSecretsPage(async ({ page, shows, problems }) => {
      await shows(['Hello', 'Hello', 'Hello', 'Hello'])
      assertNoSecret(await (await get('/secrets')).text(), 'The page')
      assertNoSecret(problems.join(), "The browser's console")

      const routes = await page.evaluate(() => {
        const { values } = window.__SITE__.composition
        const { fetched, plain } = window.$nuxt.$route.matched[0].instances.default
        const keys = ['key:ssrRef', 'key:ssrPromise', 'key:useAsync', 'static:responses-']
        return JSON.stringify([...keys.map((key) => [key, values[key]]), ['a ref', fetched], ['plain data', plain.all]])
      })
      for (const [route, sent] of JSON.parse(routes)) assertAnswersArrive(sent, route)

      for (const client of ['axios 0', 'axios 1', 'ky 0', 'ky 1', 'ofetch', 'got 11', 'got 14', 'superagent']) {
        const error = JSON.parse(await page.textContent(`output[title="${client}/refused/whole"]`))
        assert.equal(error.statusCode, 404, client)
      }
    }))

  test("the server's log has the uncut messages, no header, and no complaint about what was cut", () => {
    assert.match(site.log, new RegExp(`Error in useFetch.*refused\\?key=${SECRETS.API_PASSWORD}`))
    assert.doesNotMatch(site.log, new RegExp(SECRETS.API_TOKEN))
    assert.doesNotMatch(site.log, / of the useStatic\(\) result "responses-"/)
  })
}

const get = (address) => fetch(site.origin + address, { redirect: 'manual' })

async function userPage(name, wait = 0, route = '/users') {
  const html = await (await get(`${route}?user=${name}&wait=${wait}`)).text()
  const shown = JSON.parse(/<pre>(.*?)<\/pre>/s.exec(html)[1].replaceAll('&quot;', '"'))
  return { shown, names: [...new Set(html.match(/user\d+/g))] }
}

function testServer(concurrency) {
  test(`${concurrency} overlapping requests each see their own user, and the next sees none`, async () => {
    const names = Array.from({ length: concurrency }, (_, i) => `user${i}`)
    const pages = await Promise.all(names.map((name, i) => userPage(name, (i * 7) % 50)))
    const expected = names.map((name) => ({
      shown: {
        user: name,
        items: [name],
        bothUser: name,
        greeting: `hi ${name}`,
        provided: name,
        late: name,
        watched: name,
        fetched: name,
        inChunk: [name],
      },
      names: [name],
    }))
    assert.deepEqual(pages, expected)
    assert.deepEqual(await userPage(''), {
      shown: {
        user: null,
        items: [],
        bothUser: null,
        greeting: 'hi null',
        provided: null,
        late: null,
        watched: '',
        fetched: '',
        inChunk: [],
      },
      names: [],
    })
  })

  test('a nextTick callback runs as the request that queued it', async () => {
    const names = Array.from({ length: 8 }, (_, i) => `user${i}`)
    const pages = await Promise.all(names.map((name) => userPage(name, 0, '/ticks')))
    assert.deepEqual(
      pages,
      names.map((name) => ({ shown: Array(5).fill(name), names: [name] })),
    )
  })

  test('a rejection on the server gives an error page', async () => {
    for (const api of ['useAsync', 'useStatic', 'ssrPromise'])
      assert.equal((await get(`/reject?api=${api}`)).status, 500)
    assert.doesNotMatch(site.log, /unhandled/i)
  })

  test('an error page tells nothing of the request that failed, and the log tells all', async () => {
    const failures = ['ofetch&outcome=refused', 'graphql-request 7&outcome=failed', 'axios 0&outcome=ok']
    for (const query of ['useAsync', 'useStatic', 'ssrPromise'].flatMap((api) =>
      failures.map((to) => `api=${api}&client=${to}`),
    )) {
      for (const accept of ['text/html', 'application/json']) {
        const response = await fetch(`${site.origin}/unauthorised?${query}`, { headers: { accept } })
        assert.doesNotMatch(response.statusText, /OK/)
        assertNoSecret([...response.headers] + (await response.text()), `The answer to ${query}`)
      }
    }
    assert.match(site.log, new RegExp(`Loading data failed.*refused\\?key=${SECRETS.API_PASSWORD}`))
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
      isDev: args[0] === 'dev',
      isLegacy: MODE === 'spa',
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

  test("a render that fails with no response stops the plugin's watchers", () => {
    const output = run(folder, ['node', 'renderRoutes.js', '/reject?api=useAsync', '/reject?api=setup'], {
      NODE_ENV: 'production',
    })
    assert.deepEqual(JSON.parse(/Result: (.*)/.exec(output)[1]), Array(2).fill({ hasFailed: true, watchers: 0 }))
  })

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

  test('keyed values are loaded again after an edit', () =>
    onPage('/edited', async ({ page, shows }) => {
      await shows(['before the edit', 'before the edit'])
      await page.evaluate(() => (window.isSameDocument = true))
      const file = path.join(folder, 'pages/edited.vue')
      fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace('before the edit', 'after the edit'))
      await page.waitForFunction(() => document.querySelector('pre')?.textContent.includes('after'), null, {
        timeout: 90_000,
      })
      await shows(['after the edit', 'after the edit'])
      assert.ok(await page.evaluate(() => window.isSameDocument))
    }))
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

  test('lazy blocks keep their own data on client navigation', () =>
    onPage('/item/1', async ({ page, go }) => {
      await go('/blocks')
      await showsBlocks(page, 'server')
    }))

  test('no file holds a secret of the server', () => {
    const dist = path.join(folder, 'dist')
    const all = fs.readdirSync(dist, { recursive: true }).filter((name) => fs.statSync(path.join(dist, name)).isFile())
    assert.ok(all.includes('responses-.json'))
    assert.deepEqual(
      all.filter((name) => ANY_SECRET.test(fs.readFileSync(path.join(dist, name), 'utf8'))),
      [],
    )
  })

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
    assert.equal(files().length, params().length)
    assert.ok(!files().includes('page-old.json'))
  })
})

describe("nuxt generate, for a CDN and without Nuxt's fetch hook", () => {
  const asked = []
  const server = http.createServer((request, response) => {
    asked.push(request.url)
    const file = path.join(folder, 'dist', request.url.replace(/^\/(cdn|base)/, '').replace(/\/$/, '/index.html'))
    response.writeHead(fs.existsSync(file) ? 200 : 404).end(fs.existsSync(file) ? fs.readFileSync(file) : '')
  })
  before(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const origin = `http://127.0.0.1:${server.address().port}`
    runNuxt(folder, ['generate', '--force-build'], { MODE: 'static', CDN: `${origin}/cdn/` })
    site = { origin: `${origin}/base` }
  })
  after(() => server.close())

  test('useStatic reads its files from the CDN', () =>
    onPage('/post/a/', async ({ go, shows }) => {
      await go('/static/0')
      await shows(['a/b', 'server', 7])
      assert.ok(asked.includes('/cdn/page-a~002fb.json'))
    }))

  test('useFetch takes the payload of each page', () =>
    onPage('/post/a/', async ({ go, shows }) => {
      await shows('post a from server')
      await go('/post/b')
      await shows('post b from server')
    }))
})

const V3 = ['--config-file', 'v3/nuxt.config.js']
const cartOf = (name) => ({ name, counts: { [`tea for ${name}`]: 1 }, owner: name, total: 1 })

function testPinia(concurrency) {
  test('Pinia hydrates, and sees a new key', () =>
    onPage('/?user=ann', async ({ page, shows }) => {
      await shows(cartOf('ann'))
      await page.click('pre')
      await shows({ ...cartOf('ann'), counts: { 'tea for ann': 1, cake: 1 }, total: 2 })
      assert.doesNotMatch(site.log, /warn|error/i)
    }))

  test("useFetch restores Vue 3's state, beside asyncData and Vuex", () =>
    onPage('/fetch', async ({ page, shows }) => {
      const shown = { rows: [{ id: 1 }], byId: { 1: 'server' }, sides: ['server', 'server'], count: 1 }
      await shows(shown)
      await page.click('pre')
      await shows({ ...shown, rows: [{ id: 1, isSeen: true }], byId: {}, count: 0 })
      assert.doesNotMatch(site.log, /warn|error/i)
    }))

  test(`${concurrency} overlapping requests each have their own stores, and the next has empty ones`, async () => {
    const names = Array.from({ length: concurrency }, (_, i) => `user${i}`)
    const pages = await Promise.all(names.map((name, i) => userPage(name, 300 - ((i * 37) % 300), '/')))
    assert.deepEqual(
      pages,
      names.map((name) => ({ shown: cartOf(name), names: [name] })),
    )
    assert.deepEqual(await userPage('', 0, '/'), { shown: { name: null, counts: {}, total: 0 }, names: [] })
  })
}

describe('the option v3, in nuxt start', () => {
  serve(['build', ...V3], ['start', ...V3])
  testPinia(100)
})

describe('the option v3, in nuxt dev', () => {
  serve(undefined, ['dev', ...V3])
  testPinia(8)
})

// Last, since it removes packages.
describe('a site that lists us in devDependencies, on a host that has not installed those', () => {
  before(async () => {
    const ours = ['vue2-composition', '@nuxtjs/composition-api', '@vue/composition-api']
    npm(folder, 'pkg', 'delete', ...ours.map((name) => `dependencies.${name}`))
    npm(folder, 'pkg', 'set', 'devDependencies.@nuxtjs/composition-api=npm:nuxt2-composition')
    runNuxt(folder, ['build'])
    for (const name of ours) fs.rmSync(path.join(folder, 'node_modules', name), { recursive: true })
    site = Object.assign(await startNuxt(folder, ['start']), { side: 'server' })
  })
  after(() => site.stop())
  testServer(20)
})
