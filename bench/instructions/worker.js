// Takes the table through its life several times, under valgrind, and has the count printed after each step.

const { spawnSync } = require('node:child_process')
const path = require('node:path')
const { defineTable, makeTableRows } = require('../workloads/table')

const ROWS = 1000
const WARM_UP_ROUNDS = 6
const ROUNDS = 3

const [peer, rowKind] = process.argv.slice(2)
const isServer = process.env.VUE_ENV === 'server'
const page = isServer ? { checksum: 0 } : require('./stubDom')
const api = require('../peers')[peer]()
const { compileToFunctions } = require('vue-template-compiler')

/** Valgrind prints its count when a process exits, which a fork does at once if it finds no program to run. */
function printCount(step) {
  global.gc({ type: 'minor' })
  console.error(`step: ${step}`)
  spawnSync(path.join(__filename, 'missing'), { stdio: 'inherit' })
}

/** Only the rows differ between the peers. The table around them is always in the Options API. */
function compileTable(kind) {
  const compile = ({ template, ...options }) => ({ ...options, ...compileToFunctions(template) })
  const { Row } = defineTable(kind === 'setup' && api).components
  return { ...compile(defineTable()), components: { Row: compile(Row) } }
}

async function renderOnServer(table, endStep) {
  const rows = makeTableRows(ROWS)
  endStep('none')
  const html = await api.renderToString({ ...table, data: () => ({ ...table.data(), rows }) })
  endStep('render on a server')
  page.checksum += html.length
}

async function liveInBrowser(table, endStep) {
  const vm = new api.Vue(table).$mount()
  const rows = makeTableRows(ROWS)
  const steps = {
    mount: () => (vm.rows = rows),
    'update each row': () => rows.forEach((row) => (row.name += '!')),
    'select one row': () => vm.select(ROWS / 2),
    destroy: () => (vm.rows = []),
  }
  endStep('none')
  for (const [step, change] of Object.entries(steps)) {
    change()
    await api.Vue.nextTick()
    endStep(step)
    // The next collection would move all that the mount has made once more, at the expense of the update.
    if (step === 'mount') endStep('none')
  }
}

async function main() {
  const run = isServer ? renderOnServer : liveInBrowser
  const counted = compileTable(rowKind)
  // Real apps mix both kinds of row, so with a plugin Vue's code meets setup() first.
  const other = api.ref && rowKind !== 'setup' ? compileTable('setup') : counted
  for (let i = 0; i < WARM_UP_ROUNDS; i++) await run(i % 2 ? counted : other, () => global.gc({ type: 'minor' }))
  for (let i = 0; i < ROUNDS; i++) await run(counted, printCount)
  console.log(JSON.stringify([page.checksum, ROWS]))
}

main()
