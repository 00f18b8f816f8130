// Measures what users ship, without Vue, and fails if it is over its ceiling. The ceilings catch accidents.

import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'

const root = fileURLToPath(new URL('..', import.meta.url))

const smallApp = (entry) => `
  import Plugin, { computed, onMounted, ref, watch } from '${entry}'
  Vue.use(Plugin)
  new Vue({
    setup() {
      const count = ref(0)
      watch(count, console.log)
      onMounted(() => count.value++)
      return { double: computed(() => count.value * 2) }
    },
  })`

/** What a `<script setup>` component with a list, a slot and a `v-model` imports. */
const COMPILED = `export {
  computed, createBlock, createElementBlock, createElementVNode, createVNode, default, defineComponent, Fragment,
  normalizeClass, onMounted, openBlock, ref, renderList, renderSlot, toDisplayString, vModelText, watch, withCtx,
  withDirectives,
} from './dist/vue.mjs'`

function bundle(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external: ['vue', 'vue/*'],
    define: { 'process.env.NODE_ENV': '"production"' },
  })
  return outputFiles[0].contents
}

const read = (file) => fs.readFileSync(root + file)

const BUILDS = [
  ['Script tag', () => read('dist/vue-composition-api.prod.js'), 22_500],
  ['Script tag of vca', () => read('node_modules/vca/dist/vue-composition-api.prod.js')],
  ['App with ref, computed, watch and onMounted', () => bundle(smallApp('./dist/vue-composition-api.mjs')), 18_000],
  ['The same on vca', () => bundle(smallApp('./node_modules/vca/dist/vue-composition-api.mjs'))],
  ['The same from ./v3', () => bundle(smallApp('./dist/v3.mjs')), 26_000],
  ['The alias alone', () => bundle(`export { default } from './dist/vue.mjs'`), 22_000],
  ['The alias with a <script setup> component', () => bundle(COMPILED)],
  ['All of the alias', () => bundle(`export * from './dist/vue.mjs'; export { default } from './dist/vue.mjs'`)],
  ['All of ./nuxt, with the main entry', () => bundle(`export * from './dist/nuxt.mjs'`)],
]

export function measureSizes() {
  return BUILDS.map(([name, build, ceiling]) => ({ name, ceiling, bytes: gzipSync(build(), { level: 9 }).length }))
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { name, ceiling, bytes } of measureSizes()) {
    const verdict = ceiling ? `, ${bytes > ceiling ? 'OVER' : 'under'} the ceiling of ${ceiling}` : ''
    console.log(`${name}: ${bytes} bytes gzipped${verdict}`)
    if (bytes > ceiling) process.exitCode = 1
  }
}
