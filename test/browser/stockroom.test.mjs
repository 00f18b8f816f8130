import assert from 'node:assert/strict'
import { after, afterEach, before, beforeEach, describe, test } from 'node:test'
import { launchChromium, openPage } from '../../scripts/chromium.mjs'
import { copyInto, installAs, makeFolder, npm, run } from '../support/fixtures.mjs'
import { startVite } from './viteServer.mjs'

let folder, browser, server, page, problems

before(async () => {
  folder = installAs('vue2-composition', copyInto(makeFolder(), 'examples/stockroom'))
  browser = await launchChromium()
})
after(() => browser?.close())

const SERVERS = {
  'the dev server': () => startVite(folder, []),
  'the production build': () => (run(folder, ['npm', 'run', 'build']), startVite(folder, ['preview'])),
}

const rowOf = (name) => page.locator('tr', { hasText: name })

async function goTo(name) {
  await page.getByRole('link', { name }).click()
  await page.getByRole('heading', { name, level: 1 }).waitFor()
}

async function writeOrder() {
  await page.getByLabel('Assam tea').check()
  await page.getByRole('button', { name: 'More' }).click()
  await page.getByLabel('Supplier').fill('tea@example.com')
  await page.getByRole('button', { name: 'Send' }).click()
}

test('the new files work unchanged on Vue 3.5', async (t) => {
  const onVue3 = copyInto(makeFolder(), 'examples/stockroom', 'test/ecosystem/fixtures/stockroom-on-vue3')
  npm(onVue3, 'ci')
  run(onVue3, ['node', 'node_modules/vite/bin/vite.js', 'build'])
  const { origin, stop } = await startVite(onVue3, ['preview'])
  t.after(stop)
  ;({ page, problems } = await openPage(browser))
  await page.goto(origin)
  await writeOrder()
  await page.getByRole('button', { name: 'Confirm' }).click()
  assert.equal(await page.title(), '3.5.48: 17 from tea@example.com')
  assert.deepEqual(problems, [])
})

test('the doctor finds nothing', () => {
  assert.match(run(folder, ['npx', '--offline', 'vue2-composition', 'doctor']), /No problems found/)
})

for (const [title, start] of Object.entries(SERVERS)) {
  describe(`the stockroom, from ${title}`, () => {
    before(async () => (server = await start()))
    after(() => server.stop())
    beforeEach(async () => {
      ;({ page, problems } = await openPage(browser))
      await page.goto(server.origin, { timeout: 90_000 })
      await goTo('Reorder')
    })
    afterEach(async () => {
      await page.close()
      assert.deepEqual(problems, [])
    })

    test('the new page finds its rows again, as an old page has changed them', async () => {
      await page.getByLabel('Oat milk').check()
      await goTo('Stock')
      await rowOf('Oat milk').getByRole('button').click()
      await goTo('Reorder')
      assert.equal(await rowOf('Oat milk').locator('.level').textContent(), '1')
      assert.ok(await page.getByLabel('Oat milk').isChecked())
    })

    test('the search narrows the rows', async () => {
      await page.getByLabel('Search').fill('TEA')
      await rowOf('Oat milk').waitFor({ state: 'detached' })
      assert.deepEqual(await page.locator('tbody label').allInnerTexts(), [' Assam tea', ' Green tea'])
    })

    test('the form refuses a wrong address, and the old pages receive a right order', async () => {
      await page.getByLabel('Assam tea').check()
      await page.getByRole('button', { name: 'Send' }).click()
      assert.equal(await page.getByRole('alert').textContent(), 'Give an email address.')

      await page.getByLabel('Supplier').fill('tea@example.com')
      await page.getByLabel('Supplier').blur()
      await page.getByRole('alert').waitFor({ state: 'detached' })
      await page.getByRole('button', { name: 'Send' }).click()
      await page.getByRole('button', { name: 'Confirm' }).click()
      await page.getByText('From tea@example.com').waitFor()
      await page.getByRole('button', { name: 'Receive' }).click()
      await goTo('Stock')
      assert.equal(await rowOf('Assam tea').locator('.level').textContent(), '20')
    })

    test('a dialog in the body shows the quantity that a model has changed, and can be cancelled', async () => {
      await writeOrder()
      assert.match(await page.locator('body > dialog').innerText(), /17 × Assam tea/)
      await page.getByRole('button', { name: 'Cancel' }).click()
      await page.locator('dialog').waitFor({ state: 'detached' })
    })

    test('the supplier, a new key of stored state, survives a reload', async () => {
      await page.getByLabel('Supplier').fill('tea@example.com')
      await page.reload()
      assert.equal(await page.getByLabel('Supplier').inputValue(), 'tea@example.com')
    })
  })
}
