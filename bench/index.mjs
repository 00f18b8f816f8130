// Runs the benchmarks, and prints a report.
//   npm run bench -- graph memory   runs only those groups
//   npm run bench -- --long         takes more samples, and measures the growth of each workload
//   npm run bench -- --write        also replaces the report and the chart in the docs

import fs from 'node:fs'
import os from 'node:os'
import { parseArgs } from 'node:util'
import { measureSizes } from '../scripts/size.mjs'
import { drawChart } from './chart.mjs'
import { chromiumVersion, GROUPS } from './groups.mjs'
import { formatReport } from './report.mjs'

const PAGE = 'docs/performance.md'
const options = { long: { type: 'boolean' }, write: { type: 'boolean' } }
const { values, positionals } = parseArgs({ allowPositionals: true, options })

const unknown = positionals.filter((name) => !GROUPS[name])
if (unknown.length || (values.write && positionals.length)) {
  throw new Error(`Name any of ${Object.keys(GROUPS).join(', ')}; or use --write, which runs them all.`)
}

const groups = []
for (const name of positionals.length ? positionals : Object.keys(GROUPS)) {
  console.error(`Measuring ${name}…`)
  const group = GROUPS[name]
  const results = await group.measure(values.long)
  const growth = (await group.measureGrowth?.(values.long)) ?? {}
  groups.push({ unit: 'ms', ...group, results, growth })
}

const tools = `Node ${process.versions.node}${chromiumVersion ? ` and Chromium ${chromiumVersion}` : ''}`
const machine = `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}`
const method = `\`npm run bench${values.long ? ' -- --long' : ''}\`, with ${tools}, on ${machine}`
const report = formatReport(groups, await measureSizes(), method)
console.log(report)

if (values.write) {
  const page = fs.readFileSync(PAGE, 'utf8')
  fs.writeFileSync(
    PAGE,
    page.replace(/(<!-- report -->)[^]*(<!-- \/report -->)/, (_, open, close) => `${open}\n\n${report}\n${close}`),
  )
  fs.writeFileSync('docs/performance.svg', drawChart(groups))
}
