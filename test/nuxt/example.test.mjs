import assert from 'node:assert/strict'
import { after, before, test } from 'node:test'
import { launchChromium } from '../../scripts/chromium.mjs'
import { eventually, installExample, runNuxt, startNuxt, visit } from './support.mjs'

let browser, folder

before(async () => {
  folder = installExample()
  browser = await launchChromium()
})
after(() => browser.close())

const MODES = {
  'nuxt dev': { serve: ['dev'] },
  'nuxt build and nuxt start': { build: ['build'], serve: ['start'] },
  'nuxt generate': {
    build: ['generate', '--target', 'static'],
    serve: ['start', '--target', 'static'],
    files: ['post-requests.json'],
  },
}

for (const [name, { build, serve, files = [] }] of Object.entries(MODES)) {
  test(`the blog under ${name}`, async (t) => {
    if (build) runNuxt(folder, build)
    const site = await startNuxt(folder, serve)
    t.after(site.stop)
    const html = await (await fetch(`${site.origin}/posts/one-line`)).text()
    assert.match(html, /<title>The one-line switch · Field notes<\/title>[^]*went to lunch/)

    const { page, problems } = await visit(browser, `${site.origin}/posts/one-line`)
    const fetched = []
    page.on('request', (request) => request.url().endsWith('.json') && fetched.push(request.url().split('/').pop()))
    await page.getByRole('button', { name: 'Save' }).click()
    assert.equal(await page.textContent('body > [role=status]'), '“The one-line switch” is in your bookmarks.')
    await page.getByRole('link', { name: 'Field notes' }).click()
    await page.getByRole('link', { name: 'Keeping requests apart' }).click()
    await eventually(async () => assert.equal(await page.title(), 'Keeping requests apart · Field notes'))

    assert.deepEqual([await page.textContent('time'), await page.textContent('output')], ['2026-04-14', '1 saved'])
    assert.equal(await page.locator('[role=status]').count(), 0)
    assert.equal(await page.locator('meta[name=description]').count(), 1)
    assert.deepEqual([fetched, problems], [files, []])
    assert.doesNotMatch(site.log, /Vue warn|\[error]/)
    await page.close()
  })
}
