import assert from 'node:assert/strict'
import { after, afterEach, before, beforeEach, test } from 'node:test'
import { serveExamples } from '../../examples/serve.mjs'
import { launchChromium, openPage } from '../../scripts/chromium.mjs'

let browser, server, origin, page, problems

before(async () => {
  ;({ server, origin } = await serveExamples(0))
  browser = await launchChromium()
})
after(() => (server.close(), browser.close()))
beforeEach(async () => ({ page, problems } = await openPage(browser)))
afterEach(async () => {
  await page.close()
  assert.deepEqual(problems, [])
})

/** Opens an address, and checks that hydration kept the server's root element. */
async function hydrate(address) {
  await page.addInitScript(() => {
    document.addEventListener('readystatechange', () => (window.serverRoot ??= document.querySelector('#app')))
  })
  await page.goto(origin + address)
  await page.waitForSelector('#app.live')
  assert.ok(await page.evaluate(() => window.serverRoot === document.querySelector('#app')))
}

const titlesIn = (column) => page.locator(`section.${column} article > a`).allTextContents()

test('the server renders prefetched tasks, as text', async () => {
  const html = await (await fetch(`${origin}/?q=escape`)).text()
  assert.match(html, /Escape &lt;\/script&gt; in search/)
  assert.match(html, /40% done/)
  assert.doesNotMatch(html, /Escape <\/script>|>Replace the date mixin</)
  assert.equal((await fetch(`${origin}/nowhere`)).status, 404)
})

test('tasks can be added, moved, searched and removed', async () => {
  await hydrate('/')
  await page.getByLabel('New task').fill('Ship it')
  await page.getByRole('button', { name: 'Add' }).click()
  assert.ok(await page.getByLabel('New task').evaluate((input) => input === document.activeElement))
  const card = page.locator('article', { hasText: 'Ship it' })
  await card.getByLabel('Move on').click()
  await card.getByLabel('Move on').click()
  await page.getByText('50% done').waitFor()

  await page.getByLabel('Search').fill('ship')
  await page.waitForURL('**/?q=ship')
  assert.deepEqual([await titlesIn('todo'), await titlesIn('done')], [[], ['Ship it']])
  await card.getByLabel('Remove').click()
  await page.getByText('40% done').waitFor()
  await page.getByLabel('Compact').check()
  await page.waitForSelector('#app.compact')
})

test('the async editor hydrates, guards its draft, and saves', async () => {
  await hydrate('/task/3')
  await page.waitForSelector('textarea:focus')
  await page.getByLabel('Title').fill('Replace every mixin')
  const asked = new Promise((resolve) => page.once('dialog', (dialog) => dialog.dismiss().then(resolve)))
  await page.getByText('Back to the board').click()
  await asked
  assert.equal(page.url(), `${origin}/task/3`)
  await page.getByRole('button', { name: 'Save' }).click()
  await page.waitForSelector('.columns')
  assert.deepEqual(await titlesIn('doing'), ['Replace every mixin'])
})

test('the script-tag page computes', async () => {
  await page.goto(`${origin}/script-tag`)
  assert.equal(await page.textContent('output'), '22.00')
  await page.getByLabel('People').fill('2')
  await page.getByText('44.00').waitFor()
})
