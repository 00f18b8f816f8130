// Measures what users ship, and fails if it is over its ceiling. The ceilings catch accidents.

import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import replace from '@rollup/plugin-replace'
import terser from '@rollup/plugin-terser'
import { rollup } from 'rollup'

const SMALL_APP = `
  import Plugin, { computed, onMounted, ref, watch } from ${JSON.stringify(path.resolve('dist/vue-composition-api.mjs'))}
  Vue.use(Plugin)
  new Vue({
    setup() {
      const count = ref(0)
      watch(count, console.log)
      onMounted(() => count.value++)
      return { double: computed(() => count.value * 2) }
    },
  })`

async function bundleSmallApp() {
  const bundle = await rollup({
    input: 'app',
    plugins: [
      { name: 'app', resolveId: (id) => (id === 'app' ? id : null), load: (id) => (id === 'app' ? SMALL_APP : null) },
      replace({ preventAssignment: true, 'process.env.NODE_ENV': '"production"' }),
    ],
  })
  return (await bundle.generate({ format: 'iife', plugins: [terser()] })).output[0].code
}

export async function measureSizes() {
  const gzipped = (code) => gzipSync(code, { level: 9 }).length
  return [
    { name: 'Script-tag build', ceiling: 22_500, bytes: gzipped(fs.readFileSync('dist/vue-composition-api.prod.js')) },
    { name: 'App with ref, computed, watch and onMounted', ceiling: 17_500, bytes: gzipped(await bundleSmallApp()) },
  ]
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const { name, ceiling, bytes } of await measureSizes()) {
    console.log(`${name}: ${bytes} bytes gzipped, ${bytes > ceiling ? 'OVER' : 'under'} the ceiling of ${ceiling}`)
    if (bytes > ceiling) process.exitCode = 1
  }
}
