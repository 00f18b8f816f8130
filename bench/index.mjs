// Runs the benchmarks, and prints a report. With --write, the report also replaces the one in the docs.
// Name groups to run only those: npm run bench -- graph memory

import fs from 'node:fs'
import os from 'node:os'
import { parseArgs } from 'node:util'
import { measureSizes } from '../scripts/size.mjs'
import { drawChart } from './chart.mjs'
import { measureGrowthInChromium, measureInChromium, measureInNode } from './measure.mjs'
import { formatReport } from './report.mjs'

const { values, positionals } = parseArgs({ allowPositionals: true, options: { write: { type: 'boolean' } } })
const PAGE = 'docs/performance.md'
const tools = [`Node ${process.versions.node}`]

const scales = [1, 10]

/** `measureGrowth` gives the results at both scales, by the title of their column. */
const inNode = (group, peers, rounds, sittings) => ({
  measure: () => measureInNode(group, peers, { rounds, sittings }),
  async measureGrowth() {
    const timed = (peer) => measureInNode(group, [peer], { rounds: 9, scales })
    const columns = { Growth: await timed('ours') }
    if (group === 'memory') return columns
    if (peers.includes('vue3')) columns['Of Vue 3.5'] = await timed('vue3')
    columns['In steps'] = await measureInNode(group, ['ours'], { rounds: 1, scales, unit: 'steps' })
    return columns
  },
})

let pages
async function measurePages() {
  if (!pages) tools.push(`Chromium ${(pages = await measureInChromium({ rounds: 7, sittings: 11 })).version}`)
  return pages.results
}

const pick = (results, names) =>
  Object.fromEntries(
    Object.entries(results).map(([workload, byPeer]) => [
      workload,
      Object.fromEntries(Object.entries(names).map(([peer, page]) => [peer, byPeer[page]])),
    ]),
  )

/** A target is [peer, the least that the peer's figure may be as a multiple of ours]. */
const GROUPS = {
  graph: {
    title: 'Graph, in Node',
    targets: [
      ['vue3', 1.2],
      ['vca', 10],
    ],
    ...inNode('graph', ['ours', 'vue3', 'vca', 'vue27', 'alien'], 15, 3),
  },
  state: {
    title: 'Object state, in Node',
    targets: [['vue3', 2]],
    ...inNode('state', ['ours', 'vue3', 'vca', 'vue27'], 9, 3),
  },
  memory: {
    title: 'Memory, in Node',
    unit: 'bytes',
    targets: [['vue3', 1]],
    ...inNode('memory', ['ours', 'vue3', 'vca', 'vue27'], 3),
  },
  components: {
    title: 'Components, in Chromium',
    targets: [
      ['options', 1 / 1.05],
      ['vca', 1.5],
    ],
    measure: async () =>
      pick(await measurePages(), { ours: 'ours', options: 'options', vca: 'vca', vue27: 'vue27', vue3: 'vue3' }),
    measureGrowth: async () => ({
      Growth: await measureGrowthInChromium('ours', scales, 7),
      'Of the Options API': await measureGrowthInChromium('options', scales, 7),
    }),
  },
  bystanders: {
    title: 'Bystanders, in Chromium',
    targets: [['options', 1 / 1.03]],
    measure: async () =>
      pick(await measurePages(), {
        ours: 'oursBystander',
        options: 'options',
        vca: 'vcaBystander',
        vue27: 'vue27Bystander',
        control: 'control',
      }),
  },
  server: {
    title: 'Server',
    targets: [['options', 1 / 1.1]],
    ...inNode('server', ['ours', 'options', 'vca', 'vue27', 'vue3'], 21, 7),
  },
  calls: {
    title: 'Single APIs, in Node',
    targets: [],
    measure: () => measureInNode('calls', ['ours', 'vca', 'vue27'], { rounds: 15, sittings: 3 }),
  },
  stopping: { title: 'Stopping watchers of Vue’s state', targets: [], ...inNode('stopping', ['ours'], 9) },
}

const unknown = positionals.filter((name) => !GROUPS[name])
if (unknown.length || (values.write && positionals.length)) {
  throw new Error(`Name any of ${Object.keys(GROUPS).join(', ')}; or use --write, which runs them all.`)
}

const groups = []
for (const name of positionals.length ? positionals : Object.keys(GROUPS)) {
  console.error(`Measuring ${name}…`)
  const group = GROUPS[name]
  const results = await group.measure()
  const growth = (await group.measureGrowth?.()) ?? {}
  groups.push({ unit: 'ms', ...group, results, growth })
}

const machine = `${tools.join(' and ')}, on ${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}`
const report = formatReport(groups, await measureSizes(), machine)
console.log(report)

if (values.write) {
  const page = fs.readFileSync(PAGE, 'utf8')
  fs.writeFileSync(
    PAGE,
    page.replace(/(<!-- report -->)[^]*(<!-- \/report -->)/, (_, open, close) => `${open}\n\n${report}\n${close}`),
  )
  fs.writeFileSync('docs/performance.svg', drawChart(groups))
}
