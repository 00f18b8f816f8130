// Counts the machine instructions that a table of row components takes, under valgrind. Unlike the clock, that
// repeats within a few percent on a busy machine. It misses cache misses and full garbage collections.

import { execFile, spawnSync } from 'node:child_process'
import os from 'node:os'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

const WORKER = fileURLToPath(new URL('./worker.js', import.meta.url))
const VALGRIND = ['--tool=cachegrind', '--cache-sim=no', `--cachegrind-out-file=${os.devNull}`]
/** One thread and fixed seeds, and a heap so large that only the worker decides when to collect. */
const REPEATABLE_NODE = [
  '--predictable',
  '--hash-seed=1',
  '--random-seed=1',
  '--expose-gc',
  '--no-short-builtin-calls',
  '--min-semi-space-size=32',
  '--max-semi-space-size=32',
  '--initial-old-space-size=1000',
]

export const hasValgrind = () => !spawnSync('valgrind', ['--version']).error

/** Gives the instructions per row of each step, in thousands, and a checksum of what was rendered. */
async function countOne(side, peer, rows) {
  const env = { PATH: process.env.PATH, NODE_ENV: 'production', VUE_ENV: side }
  const command = [...VALGRIND, process.execPath, ...REPEATABLE_NODE, WORKER, peer, rows]
  const { stdout, stderr } = await promisify(execFile)('valgrind', command, { env })
  const steps = {}
  let before = 0
  for (const [, step, digits] of stderr.matchAll(/^step: (.*)$[^]*?I +refs: +([\d,]+)/gm)) {
    const total = Number(digits.replaceAll(',', ''))
    // Compiling only ever adds to a sample, so the smallest counts.
    if (step !== 'none') steps[step] = Math.min(steps[step] ?? Infinity, (total - before) / 1000)
    before = total
  }
  const [checksum, rowCount] = JSON.parse(stdout)
  return { checksum, steps: Object.entries(steps).map(([step, count]) => [step, count / rowCount]) }
}

const counted = new Map()

/** `columns` gives each peer's `[plugin, rows]`, where the rows are `setup` or `options` components. */
export async function countInstructions(sides, columns) {
  const results = {}
  for (const side of sides) {
    const runs = await Promise.all(
      Object.values(columns).map((column) => {
        const key = [side, ...column].join()
        if (!counted.has(key)) counted.set(key, countOne(side, ...column))
        return counted.get(key)
      }),
    )
    Object.keys(columns).forEach((peer, index) => {
      if (runs[index].checksum !== runs[0].checksum) throw new Error(`${peer} rendered another page on the ${side}.`)
      for (const [step, count] of runs[index].steps) (results[step] ??= {})[peer] = count
    })
  }
  return results
}
