// Runs the benchmarks, and prints a report. docs/performance.md quotes the parts that help a user to choose.
//   npm run bench -- graph memory   runs only those groups
//   npm run bench -- --long         takes more samples, and measures the growth of each workload

import os from 'node:os'
import { parseArgs } from 'node:util'
import { measureSizes } from '../scripts/size.mjs'
import { chromiumVersion, GROUPS } from './groups.mjs'
import { formatReport } from './report.mjs'

const { values, positionals } = parseArgs({ allowPositionals: true, options: { long: { type: 'boolean' } } })

const unknown = positionals.find((name) => !GROUPS[name])
if (unknown) throw new Error(`There is no group "${unknown}". Name any of ${Object.keys(GROUPS).join(', ')}.`)

const groups = []
for (const name of positionals.length ? positionals : Object.keys(GROUPS)) {
  const group = GROUPS[name]
  const obstacle = group.lacks?.()
  console.error(obstacle ? `Skipping ${name}, since ${obstacle}.` : `Measuring ${name}…`)
  if (obstacle) continue
  const growth = (await group.measureGrowth?.(values.long)) ?? {}
  groups.push({ unit: 'ms', ...group, growth, results: await group.measure(values.long, growth) })
}

const tools = `Node ${process.versions.node}${chromiumVersion ? ` and Chromium ${chromiumVersion}` : ''}`
const machine = `${os.availableParallelism()} cores of ${os.cpus()[0].model.trim()}`
const method = `\`npm run bench${values.long ? ' -- --long' : ''}\`, with ${tools}, on ${machine}`
console.log(formatReport(groups, await measureSizes(), method))
