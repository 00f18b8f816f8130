// Times a table of 500 rows, as `<script setup>` on the alias, on Vue 2.6 with Vue 2's compiler, and on Vue 3.5.

import { createRequire } from 'node:module'
import path from 'node:path'
import { build } from 'esbuild'
import { launchChromium } from '../../scripts/chromium.mjs'
import { EXPOSE_GC, inSittings, inTurns, openEmptyPage } from '../measure.mjs'
import { COMPONENTS } from './components.mjs'

const require = createRequire(import.meta.url)

function compileForVue3(name, { template, imports, setup }) {
  const { compileScript, parse } = require('@vue/compiler-sfc')
  const source = `<script setup>import { ref } from 'vue'\n${imports}\n${setup}</script><template>${template}</template>`
  const { descriptor } = parse(source, { filename: `${name}.vue` })
  return compileScript(descriptor, { id: name, isProd: true, inlineTemplate: true }).content
}

/** Vue 2.7's compiler writes what vue-loader does for Vue 2.6: a render function with no `with`. */
function compileForVue2(name, { template, imports, options }) {
  const { compileTemplate } = require('vue27/compiler-sfc')
  const compilerOptions = { whitespace: 'condense' }
  const { code } = compileTemplate({ source: template, filename: name, isProduction: true, compilerOptions })
  return `${imports}\n${code}\nexport default { render, staticRenderFns, ${options} }`
}

const VUE_2 = require.resolve('vue/dist/vue.runtime.esm.js')
const VUE_3 = path.resolve(require.resolve('vue3'), '../dist/vue.runtime.esm-bundler.js')
const ALIAS = require.resolve('../../dist/vue.mjs')

/** `entry` is what the page imports to mount a table. */
const PEERS = {
  ours: { compile: compileForVue3, vue: ALIAS, entry: `export { default, createApp } from 'vue'` },
  vue2: { compile: compileForVue2, vue: VUE_2, entry: `export { default } from 'vue'; export let createApp` },
  vue3: { compile: compileForVue3, vue: VUE_3, entry: `export { createApp } from 'vue'; export default null` },
}

async function bundle({ compile, vue, entry }) {
  const setup = ({ onLoad, onResolve }) => {
    onResolve({ filter: /^vue$/ }, () => ({ path: vue }))
    onResolve({ filter: /\.vue$|^vue-or-alias$/ }, (args) => ({
      path: path.basename(args.path, '.vue'),
      namespace: 'made',
    }))
    onLoad({ filter: /./, namespace: 'made' }, ({ path: name }) => ({
      contents: COMPONENTS[name] ? compile(name, COMPONENTS[name]) : entry,
    }))
  }
  const flags = { __VUE_OPTIONS_API__: 'true', __VUE_PROD_DEVTOOLS__: 'false' }
  const { outputFiles } = await build({
    entryPoints: [require.resolve('./page.js')],
    bundle: true,
    write: false,
    define: { ...flags, __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false', 'process.env.NODE_ENV': '"production"' },
    plugins: [{ name: 'components', setup }],
  })
  return outputFiles[0].text
}

export async function measureTemplates({ rounds, sittings }) {
  const peers = Object.keys(PEERS)
  const scripts = await Promise.all(Object.values(PEERS).map(bundle))
  const browser = await launchChromium(EXPOSE_GC)
  const sit = async () => {
    const pages = {}
    for (const [index, peer] of peers.entries()) {
      pages[peer] = await openEmptyPage(browser)
      await pages[peer].addScriptTag({ content: scripts[index] })
    }
    const results = await inTurns(peers, rounds, (peer) => pages[peer].evaluate(() => window.sample()))
    for (const page of Object.values(pages)) await page.close()
    return results
  }
  try {
    return await inSittings(sittings, sit)
  } finally {
    await browser.close()
  }
}
