// Writes docs/limitations.md by running each row on each implementation. With --check, it only compares.

const fs = require('node:fs')
const { inspect } = require('node:util')
const kept = require('./kept')
const lifted = require('./lifted')
const { PEERS, load } = require('./peers')

const PAGE = 'docs/limitations.md'
const SECTIONS = [
  ['Without Proxy', kept.withoutProxy],
  ['Beside the Options API', kept.besideOptions],
  ['Watchers', kept.watchers],
  ['Components and apps', kept.components],
  ['Limitations of vca that are gone', lifted],
]
const INTRO = `# Limitations

Each row is a small program in [scripts/matrix](../scripts/matrix), and each cell is what that program gave on one
implementation, in a development build. A list such as \`[ 1, 2 ]\` after "An effect" holds what each of its runs read.
"vca" is \`@vue/composition-api\`. \`npm run matrix\` writes this page. The overhead that vca's README mentions is measured
in [Performance](performance.md).
`

async function cellFor(peer, program) {
  const { info, warn, error } = console
  let hasWarned = false
  console.info = () => {}
  console.warn = console.error = () => (hasWarned = true)
  try {
    const value = await program(load(peer))
    return `\`${inspect(value)}\`${hasWarned ? ', warns' : ''}`
  } catch {
    return 'throws'
  } finally {
    Object.assign(console, { info, warn, error })
  }
}

async function tableFor(rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`
  const head = ['Behaviour', ...Object.keys(PEERS), ...(rows === lifted ? [] : ['Workaround'])]
  const lines = [line(head), line(head.map(() => '---'))]
  for (const [name, program, ...workaround] of rows) {
    const cells = []
    for (const peer of Object.keys(PEERS)) cells.push(await cellFor(peer, program))
    const [ours, vue3] = [cells[0], cells.at(-1)]
    if (ours === 'throws' || (ours === vue3) !== (rows === lifted)) {
      console.error(`Misfiled row "${name}": this plugin gives ${ours}, and Vue 3.5 gives ${vue3}.`)
      process.exitCode = 1
    }
    lines.push(line([name, ...cells, ...workaround]))
  }
  return lines.join('\n')
}

async function main() {
  let page = INTRO
  for (const [title, rows] of SECTIONS) page += `\n## ${title}\n\n${await tableFor(rows)}\n`
  if (!process.argv.includes('--check')) return fs.writeFileSync(PAGE, page)
  const isCurrent = fs.readFileSync(PAGE, 'utf8') === page
  console.log(isCurrent ? `${PAGE} is current.` : `${PAGE} is stale. Run: npm run matrix`)
  if (!isCurrent) process.exitCode = 1
}

main()
