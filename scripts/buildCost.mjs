// Measures what our line adds to the production build of an app that has only old files. Run `npm run build` first.

import fs from 'node:fs'
import { copyInto, installAs, makeFolder, run, writeFiles } from '../test/support/fixtures.mjs'

const COMPONENTS = 300
const ROUNDS = Number(process.argv[2] ?? 7)

const component = (n) => `<template>
  <section :class="{ open }">
    <h2 @click="open = !open">{{ title }} ${n}</h2>
    <ul v-if="open"><li v-for="row in shown" :key="row.id">{{ row.name }}</li></ul>
    <input v-model="search" />
  </section>
</template>
<script>
export default {
  props: ['title', 'rows'],
  data: () => ({ open: false, search: '' }),
  computed: { shown() { return this.rows.filter((row) => row.name.includes(this.search)).slice(0, ${n}) } },
}
</script>
<style scoped>
.open h2 { margin: ${n}px }
</style>`

const numbers = Array.from({ length: COMPONENTS }, (_, n) => n)
const APP = {
  ...Object.fromEntries(numbers.map((n) => [`src/C${n}.vue`, component(n)])),
  'src/main.js': `import Vue from 'vue'
    ${numbers.map((n) => `import C${n} from './C${n}.vue'`).join('\n')}
    new Vue({ el: '#app', render: (h) => h('div', [${numbers.map((n) => `h(C${n})`)}]) })`,
  // The alias puts the runtime into the bundle, which is no cost of the step. So the other build has it, by hand.
  'cost.webpack.js': `const config = require('./webpack.config.js')
    const { plugins, module: { rules } } = config
    module.exports = process.env.LINE ? config : { ...config, plugins: plugins.slice(1),
      resolve: { alias: { vue$: 'vue2-composition/vue' } },
      module: { rules: [...rules, { test: /\\.mjs$/, type: 'javascript/auto' }] } }`,
  'cost.vite.mjs': `import config from './vite.config.mjs'
    export default process.env.LINE ? config : { ...config, plugins: config.plugins.slice(1),
      resolve: { alias: [{ find: /^vue$/, replacement: 'vue2-composition/vue' }] } }`,
  // Processor time is steadier than the clock on a busy machine.
  'cost.js': `process.on('exit', () => console.log('time', process.cpuUsage().user + process.cpuUsage().system))`,
}

const TOOLS = {
  'webpack 4': ['cli4', 'runWebpack.js', 'build', './cost.webpack.js'],
  'webpack 5': ['current', 'runWebpack.js', 'build', './cost.webpack.js'],
  Vite: ['current', 'node_modules/vite/bin/vite.js', 'build', '-c', 'cost.vite.mjs'],
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]
const folders = {}

for (const [tool, [fixture, ...args]] of Object.entries(TOOLS)) {
  const sources = [fixture, 'app'].map((name) => `test/ecosystem/fixtures/sfc/${name}`)
  folders[fixture] ??= writeFiles(installAs('vue2-composition', copyInto(makeFolder(), ...sources)), APP)
  const secondsOf = (LINE) => {
    // webpack 4 would take the minified code from its cache.
    fs.rmSync(`${folders[fixture]}/node_modules/.cache`, { recursive: true, force: true })
    const output = run(folders[fixture], ['node', '-r', './cost.js', ...args], { LINE })
    return Math.max(...[...output.matchAll(/^time (\d+)/gm)].map(([, time]) => time / 1e6))
  }
  const rounds = Array.from({ length: ROUNDS }, () => ({ without: secondsOf(''), withLine: secondsOf('1') }))
  const ratios = rounds.map(({ without, withLine }) => withLine / without)
  const [least, middle, most] = [Math.min(...ratios), median(ratios), Math.max(...ratios)].map((n) => n.toFixed(3))
  console.log(
    `${tool}: ${middle} (${least} to ${most}) of ${median(rounds.map(({ without }) => without)).toFixed(1)} s`,
  )
}
