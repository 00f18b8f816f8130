// Component libraries inside templates that Vue 3.5 has compiled: two for Vue 2, and three for Vue 3.

import assert from 'node:assert/strict'
import path from 'node:path'
import { after, afterEach, before, beforeEach, describe, test } from 'node:test'
import { pathToFileURL } from 'node:url'
import { launchChromium, openPage } from '../../scripts/chromium.mjs'
import { copyInto, installAs, makeFolder, run } from '../support/fixtures.mjs'

let folder, browser, page, problems

before(async () => {
  folder = installAs('vue2-composition', copyInto(makeFolder(), 'test/ecosystem/fixtures/kits'))
  browser = await launchChromium()
})
after(() => browser?.close())

const find = (selector, text) => page.locator(selector, { hasText: text })
const click = (selector, text) => find(selector, text).first().click()
const waitForText = (selector, text) => find(selector, text).first().waitFor()
const waitUntilGone = (selector, text) => find(selector, text).waitFor({ state: 'hidden' })
const textsOf = async (selector) => (await page.locator(selector).allTextContents()).map((text) => text.trim())
const press = (key) => page.keyboard.press(key)

function describePage(title, name, body) {
  for (const mode of ['development', 'production']) {
    describe(`${title}, in ${mode}`, () => {
      before(() => run(folder, ['node', 'build.js', name, mode]))
      beforeEach(async () => {
        ;({ page, problems } = await openPage(browser))
        await page.goto(pathToFileURL(path.join(folder, 'index.html')).href)
      })
      afterEach(async () => {
        await page.close()
        // element-ui's form logs each field that it refuses.
        assert.deepEqual(
          problems.filter((problem) => !problem.startsWith('async-validator:')),
          [],
        )
      })
      body()
    })
  }
}

function testValidation() {
  test('vee-validate refuses a field, and then submits it', async () => {
    await click('button', 'Subscribe')
    await waitForText('#validated', 'No address')
    await page.getByPlaceholder('Mail').fill('ann@example.com')
    await click('button', 'Subscribe')
    await waitForText('#validated output', 'ann@example.com')
  })
}

describePage('element-ui', 'element', () => {
  test('tabs find a new pane, and the others keep their state', async () => {
    await page.getByPlaceholder('apples').fill('typed')
    await click('button', 'Add a tab')
    await click('.el-tabs__item', 'figs')
    await waitForText('#tabs output', 'figs')
    assert.deepEqual(await textsOf('.el-tabs__item'), ['figs', 'apples', 'pears', 'Last'])
    assert.equal(await page.getByPlaceholder('apples').inputValue(), 'typed')
  })

  test('the tree shows a node that is pushed into a Proxy', async () => {
    await click('button', 'Add a node')
    await waitForText('#tree i', 'Fig')
    assert.deepEqual(await textsOf('#tree i'), ['Fruit', 'Plum', 'Fig'])
  })

  test('the table edits a cell, shows a new row, and sorts', async () => {
    await click('#table button', 'Edit')
    await page.fill('#table input', ' Quinces ')
    await click('#table button', 'Edit')
    await click('button', 'Add a row')
    await click('#table th', 'Name')
    assert.deepEqual(await page.locator('#table td b').allTextContents(), ['Apples', 'Figs', 'Quinces'])
  })

  test('the form refuses empty fields, and takes a choice from a select', async () => {
    await click('button', 'Send')
    await waitForText('#form', 'Give a name')
    await page.getByPlaceholder('Name').fill('Ann')
    await page.getByPlaceholder('Size').click()
    assert.deepEqual(await textsOf('.el-select-dropdown__item'), ['custom', 'small', 'large'])
    await click('.el-select-dropdown__item', 'large')
    await click('button', 'Send')
    await waitForText('#form output', 'Ann, large')
  })

  test('the dialog opens, keeps its content current, and closes itself', async () => {
    await click('button', 'Open')
    await click('.el-card', 'Clicked 0 times')
    await waitForText('.el-card', 'Clicked 1 times')
    await waitForText('.el-dialog__footer', 'Done')
    await page.click('.el-dialog__headerbtn')
    await waitForText('#dialog output', 'false')
  })

  testValidation()
})

describePage('Vuetify', 'vuetify', () => {
  test('tabs tell their tabs from their items, which share keys', async () => {
    await click('button', 'Add a tab')
    await click('.v-tab', 'figs')
    await waitForText('.v-window-item--active', 'All about figs')
  })

  test('the table renders rows from a slot that has a v-if', async () => {
    await click('#table td', 'Apples')
    await click('button', 'Add a row')
    await waitForText('#table td', 'Figs')
    assert.deepEqual(await textsOf('#table td'), ['Figs', 'Plums', 'No Apples'])
  })

  test('a select and a checkbox write to their models', async () => {
    await page.click('#choice .v-select__slot')
    await click('.v-list-item', 'large')
    await click('#choice label', 'Gift')
    await waitForText('#choice output', 'large true')
  })

  test('a dialog opens from its activator, and closes', async () => {
    await click('button', 'Open')
    await waitForText('#dialog output', 'true')
    await click('.v-dialog button', 'Done')
    await waitUntilGone('.v-dialog', 'Order')
  })

  testValidation()
})

describePage('Headless UI, Lucide and Sonner', 'headless', () => {
  test('Menu follows the keyboard', async () => {
    await click('#menu button', 'Menu')
    await page.waitForSelector('#menu [role=menu]:focus')
    await press('ArrowDown')
    await waitForText('#menu .active', 'Apple')
    await press('Enter')
    await waitForText('#menu output', 'Apple')
  })

  test('Listbox writes to its model, and to its hidden input', async () => {
    await page.click('#listbox button')
    await click('#listbox li', 'Pear')
    await waitForText('#listbox button', 'Pear')
    assert.equal(await page.inputValue('#listbox [name=fruit]'), 'Pear')
  })

  test('Combobox filters, and chooses', async () => {
    await page.getByLabel('Search').and(page.locator('input')).fill('Pl')
    await waitForText('#combobox [data-headlessui-state=active]', 'Plum')
    assert.deepEqual(await textsOf('#combobox li'), ['Plum'])
    await press('Enter')
    await waitForText('#combobox output', 'Plum')
  })

  test('Switch toggles from its label, and is described', async () => {
    await click('#switch label', 'Gift')
    await waitForText('#switch [aria-checked=true]', 'true')
    const description = await page.getAttribute('#switch button', 'aria-describedby')
    assert.equal(await page.textContent(`[id="${description}"]`), 'Wrapped in paper')
  })

  test('Disclosure opens and closes', async () => {
    await click('button', 'Details')
    await waitForText('#disclosure', 'Fresh daily')
    await click('button', 'Details')
    await waitUntilGone('#disclosure div', 'Fresh daily')
  })

  test('a Popover closes the others of its group', async () => {
    await click('#popover button', 'Apple')
    await waitForText('#popover', 'About the Apple')
    await click('#popover button', 'Pear')
    await waitForText('#popover', 'About the Pear')
    assert.doesNotMatch(await page.textContent('#popover'), /About the Apple/)
    assert.equal(await page.locator('#popover .overlay').count(), 1)
  })

  test('RadioGroup follows the mouse and the keyboard', async () => {
    await click('#radio [role=radio]', 'Pear')
    await press('ArrowDown')
    await waitForText('#radio [aria-checked=true]', 'Plum')
  })

  test('Tabs show the chosen panel', async () => {
    await click('#tabs button', 'Pear')
    await waitForText('#tabs [role=tabpanel]', 'The Pear')
    await press('ArrowRight')
    await waitForText('#tabs [role=tabpanel]', 'The Plum')
  })

  test('Dialog takes the focus, and gives it back', async () => {
    await click('#dialog button', 'Open')
    await waitForText('#headlessui-portal-root [role=dialog] button:focus', 'Confirm')
    assert.equal(await page.locator('#headlessui-portal-root :is(.backdrop, .overlay)').count(), 2)
    await press('Escape')
    await waitForText('#dialog button:focus', 'Open')
    assert.equal(await page.locator('[role=dialog]').count(), 0)
  })

  test('FocusTrap keeps the focus inside', async () => {
    await click('button', 'Trap')
    await waitForText(':focus', 'First')
    await press('Tab')
    await press('Tab')
    await page.waitForSelector('#trap div button:focus')
  })

  test('TransitionRoot and TransitionChild enter and leave', async () => {
    await click('button', 'Toggle')
    await waitForText('#transition .entered', 'Faded')
    await click('button', 'Toggle')
    await find('#transition div div', 'Faded').waitFor({ state: 'detached' })
  })

  test('Portal renders outside the app, or in the target of its group', async () => {
    await click('#portal button', 'Send')
    await waitForText('#headlessui-portal-root', 'Far away')
    await waitForText('#portal aside', 'Close by')
  })

  test('an icon is SVG, and takes props, a class and a listener', async () => {
    await page.click('#icon svg.mine.lucide')
    await page.waitForSelector('#icon svg[width="48"]')
    assert.match(await page.$eval('#icon circle', (circle) => circle.namespaceURI), /svg$/)
  })

  test('a toast shows, and goes when its action is taken', async () => {
    await click('#toast button', 'Save')
    await waitForText('[data-sonner-toast]', 'Saved')
    await click('[data-sonner-toast] button', 'Undo')
    await waitForText('#menu output', 'undone')
    await page.waitForSelector('[data-sonner-toast]', { state: 'detached' })
  })
})
