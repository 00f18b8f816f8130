// The example's `<script setup>` component, unchanged, on real Vue 3.5.

import assert from 'node:assert/strict'
import fs from 'node:fs'
import path from 'node:path'
import { test } from 'node:test'
import ts from 'typescript'
import { compileScript, compileStyle, parse } from '@vue/compiler-sfc'
import { launchChromium, openPage } from '../../scripts/chromium.mjs'
import { root } from '../support/fixtures.mjs'

/** Builds a file as Vue's own tools do, into a script that needs `exports` and `require`, and its CSS. */
function build(filename, id) {
  const { descriptor } = parse(fs.readFileSync(filename, 'utf8'), { filename })
  const { content } = compileScript(descriptor, { id, inlineTemplate: true })
  const { outputText } = ts.transpileModule(content, { compilerOptions: { target: 'es2020', module: 'commonjs' } })
  const styles = descriptor.styles.map(({ content, scoped }) => compileStyle({ source: content, filename, id, scoped }))
  return {
    script: `${outputText}\nexports.default.__scopeId = '${id}'`,
    css: styles.map(({ code }) => code).join('\n'),
  }
}

test('SaveButton.vue builds and works on Vue 3.5', async (t) => {
  const { script, css } = build(path.join(root, 'examples/nuxt/components/SaveButton.vue'), 'data-v-button')
  const browser = await launchChromium()
  t.after(() => browser.close())
  const { page, problems } = await openPage(browser)
  await page.setContent(`<style>${css}</style><main></main>`)
  await page.addScriptTag({ path: path.join(root, 'node_modules/vue3/dist/vue.global.js') })
  await page.addScriptTag({
    content: `
      const [exports, require] = [{}, () => Vue]
      ${script}
      Vue.createApp({
        components: { SaveButton: exports.default },
        data: () => ({ isSaved: false }),
        template: '<SaveButton v-model="isSaved" title="A post" />',
      }).mount('main')`,
  })

  await page.getByRole('button', { name: 'Save' }).click()
  assert.equal(await page.textContent('body > [role=status]'), '“A post” is in your bookmarks.')
  const button = page.getByRole('button', { name: 'Saved' })
  assert.equal(await button.evaluate((element) => getComputedStyle(element).color), 'rgb(46, 139, 87)')
  assert.deepEqual(problems, [])
})
