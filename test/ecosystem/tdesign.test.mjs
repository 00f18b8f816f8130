// tdesign-vue is a component library of about sixty components, written for vca and published with it as a dependency.

import assert from 'node:assert/strict'
import path from 'node:path'
import { after, afterEach, before, beforeEach, describe, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { launchChromium, openPage } from '../../scripts/chromium.mjs'
import { copyInto, installAs, makeFolder, run, version } from '../support/fixtures.mjs'

let folder, browser, page, problems

before(async () => {
  folder = installAs('@vue/composition-api', copyInto(makeFolder(), 'test/ecosystem/fixtures/tdesign'))
  browser = await launchChromium()
})
after(() => browser?.close())

function bundle(mode) {
  const options = ['--bundle', '--outdir=out', '--alias:vue=vue/dist/vue.esm.js', '--log-level=error']
  run(folder, ['node_modules/.bin/esbuild', 'main.js', ...options, `--define:process.env.NODE_ENV="${mode}"`])
}

const waitForText = (selector, text) => page.locator(selector, { hasText: text }).waitFor()

test('the doctor finds nothing', () => {
  assert.match(run(folder, ['npx', '--offline', 'vue2-composition', 'doctor']), /No problems found/)
})

for (const mode of ['development', 'production']) {
  describe(mode, () => {
    before(() => bundle(mode))
    beforeEach(async () => {
      ;({ page, problems } = await openPage(browser))
      await page.goto(pathToFileURL(path.join(folder, 'index.html')).href)
      assert.equal(await page.getAttribute('main', 'data-version'), version)
    })
    afterEach(async () => {
      await page.close()
      assert.deepEqual(problems, [])
    })

    test('the date picker keeps its locale from month to month, and picks a date', async () => {
      const weekdays = async () => (await page.locator('.t-date-picker__table th').allTextContents()).join(' ')
      const month = page.locator('.t-date-picker__header-controller-month input')
      await page.click('#delivery input')
      assert.equal(await month.inputValue(), 'Mar')
      const before = await weekdays()
      assert.match(before, /Mon Tue Wed/)

      await page.click('.t-date-picker__header .t-pagination-mini__next')
      assert.equal(await month.inputValue(), 'Apr')
      assert.equal(await weekdays(), before)
      await page.locator('.t-date-picker__cell', { hasText: '17' }).click()
      await waitForText('#delivery output', '2024-04-17')
    })

    test('the table sorts, selects, and shows a new row', async () => {
      const names = () => page.locator('#stock td b').allTextContents()
      assert.deepEqual(await names(), ['Plums', 'Apples', 'Pears'])
      await page.click('#stock .t-table-sort-asc')
      assert.deepEqual(await names(), ['Apples', 'Pears', 'Plums'])

      await page.locator('#stock tr', { hasText: 'Pears' }).locator('.t-checkbox').click()
      await waitForText('#stock output', 'Pears')
      await page.getByText('Add').click()
      assert.deepEqual(await names(), ['Figs', 'Apples', 'Pears', 'Plums'])
      assert.deepEqual(await page.locator('#stock tr:has(.t-is-checked) b').allTextContents(), ['Pears'])
    })

    test('the form refuses empty fields, then submits', async () => {
      await page.getByText('Send').click()
      await waitForText('#order', 'Give a name')
      await waitForText('#order', 'Pick a size')

      await page.getByPlaceholder('Name').fill('Ann')
      await page.getByPlaceholder('Size').click()
      await page.locator('.t-select-option', { hasText: 'large' }).click()
      await page.getByText('Send').click()
      await waitForText('#order output', 'Ann, large')
      assert.doesNotMatch(await page.textContent('#order'), /Give a name|Pick a size/)
    })
  })
}
