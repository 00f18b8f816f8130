// Writes docs/limitations.md by running each row on each implementation. With --check, it only compares.

const fs = require('node:fs')
const { MAIN, VCA, VUE_3, PEERS, load } = require('./peers')

const PAGE = 'docs/limitations.md'
/**
 * A row is `{ behaviour, needs, run, workaround }`. `run` gets what `load` returns, and answers in a few words.
 * `needs` names an export that an implementation may lack.
 */
const SECTIONS = [
  { title: 'State', rows: require('./rows/state') },
  { title: 'Beside the Options API', rows: require('./rows/options') },
  { title: 'Watchers', rows: require('./rows/watchers') },
  { title: 'Components and apps', rows: require('./rows/components') },
  { title: 'Limitations of vca that are gone', rows: require('./rows/lifted'), isLifted: true },
]
const INTRO = `# Limitations

This page shows where the plugin differs from Vue 3.5, and which limitations of \`@vue/composition-api\` ("vca") it lifts.
Each row is a small program in [scripts/matrix](../scripts/matrix), and each cell is that program's answer on one
implementation, in a development build. \`npm run matrix\` runs them all and writes this page.

- "Main entry" is what you import from \`vue2-composition\`. It converts state in place, and needs no Proxy. The workarounds
  are for this column.
- "\`./v3\`" is what you import from \`vue2-composition/v3\`, which uses Proxy as Vue 3 does. Its components come
  from its own \`defineComponent\`. [The Vue 3 entries](v3.md) says when to choose it.
- A ✓ marks an answer that agrees with Vue 3.5's, including whether it warns.
- An effect is a function that runs again when state that it has read changes, such as a render or a \`watchEffect\`. A
  write is "seen" if the effect runs again and reads the new value.
- A ref "unwraps" if you read and write it without \`.value\`.

The overhead that vca's README mentions is measured in [Performance](performance.md).
`

/** What no short program can show side by side. */
const OTHER_LIMITS = `
## Other limits

- A function or a ref object works as a template ref only in a component that has \`setup\`, or that comes from the
  \`defineComponent\` of \`./v3\`.
- A component's element is already detached from the page in \`onBeforeUnmount\`. Measure it earlier, or in the parent.
- Vue 2 reads every item of an array each time that \`data()\` or Vuex hands it out, and that holds for a Proxy array of
  \`./v3\` too. So whoever reads it there follows all of it, and an indexed loop is slow unless it keeps the array in a
  variable. Props are exempt once a Vue 3 entry has loaded, and so is an array inside a Proxy or a ref.
- The first read of a chain of computeds is recursive, as in Vue 3.5. A chain of 1,000 fits Node's default stack.
`

async function answerOf(peer, { needs, run }) {
  const api = load(peer)
  if (needs && !api[needs]) return `has no \`${needs}\``
  const { info, warn, error } = console
  let hasWarned = false
  console.info = () => {}
  console.warn = console.error = () => (hasWarned = true)
  try {
    const answer = await run(api)
    return hasWarned ? `${answer}; warns` : answer
  } catch {
    return 'throws'
  } finally {
    Object.assign(console, { info, warn, error })
  }
}

/** Says why a row does not belong in its section, if it does not. */
function findFault(answers, isLifted) {
  if (Object.values(answers).some((answer) => typeof answer !== 'string')) return 'an answer is not in words'
  if (answers[MAIN] === 'throws') return 'the main entry throws'
  const agrees = answers[MAIN] === answers[VUE_3]
  if (!isLifted) return agrees && 'the main entry agrees with Vue 3.5'
  if (!agrees) return 'the main entry differs from Vue 3.5'
  return answers[VCA] === answers[VUE_3] && 'vca agrees with Vue 3.5 too'
}

async function cellsOf(row, isLifted) {
  const answers = {}
  for (const peer of Object.keys(PEERS)) answers[peer] = await answerOf(peer, row)
  const fault = findFault(answers, isLifted)
  if (fault) {
    console.error(`The row "${row.behaviour}" is misfiled: ${fault}.`, answers)
    process.exitCode = 1
  }
  const mark = ([peer, answer]) => (peer !== VUE_3 && answer === answers[VUE_3] ? `✓ ${answer}` : answer)
  return [row.behaviour, ...Object.entries(answers).map(mark), ...(isLifted ? [] : [row.workaround])]
}

async function tableOf({ rows, isLifted }) {
  const head = ['Behaviour', ...Object.keys(PEERS), ...(isLifted ? [] : ['Workaround'])]
  const lines = [head, head.map(() => '---')]
  for (const row of rows) lines.push(await cellsOf(row, isLifted))
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

async function main() {
  let page = INTRO
  for (const section of SECTIONS) page += `\n## ${section.title}\n\n${await tableOf(section)}\n`
  page += OTHER_LIMITS
  if (!process.argv.includes('--check')) return fs.writeFileSync(PAGE, page)
  const isCurrent = fs.readFileSync(PAGE, 'utf8') === page
  console.log(isCurrent ? `${PAGE} is current.` : `${PAGE} is stale. Run: npm run matrix`)
  if (!isCurrent) process.exitCode = 1
}

main()
