// Turns measurements into Markdown.

const PEER_NAMES = {
  options: 'Options API',
  vca: 'vca',
  vue27: 'Vue 2.7',
  vue2: "Vue 2's compiler",
  vue3: 'Vue 3.5',
  alien: 'alien-signals',
  control: 'Control',
}

const LEGEND = `A peer's column gives our figure divided by the peer's. Below 1 we are better, and bold marks where we lose.

- "Mean" is the geometric mean of a column.
- In Node, a time is that of the processor, so other programs disturb it little. In Chromium it is that of the clock.
- "Options API" is the same app without \`setup\`, on Vue 2.6 with no plugin.
- "Vue 2's compiler" is the same template in that app, compiled ahead of time as vue-loader does.
- "Control" is a second copy of that page. How far its column is from that of the Options API shows the noise.
- "Growth" is our time at ten times the size, as a multiple. About 10 is linear, and 100 would be quadratic.
- "In steps" is that multiple for the blocks of library code that ran, which leaves out caches and the collector.
`

const number = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3))
/** Bold marks where we lose. */
const ratio = (value) => (value === undefined ? 'n/a' : value > 1.005 ? `**${number(value)}**` : value.toPrecision(2))
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${head.map((_, i) => cells[i] ?? '').join(' | ')} |`)
    .join('\n')

/** Ours comes first in each workload's figures. */
const oursOf = (byPeer) => Object.values(byPeer)[0]
const peersOf = (results) => Object.keys(Object.values(results)[0]).slice(1)

/** The geometric mean of our figures as multiples of a peer's, over the workloads that it can run. */
function meanRatio(results, peer) {
  const able = Object.values(results).filter((byPeer) => byPeer[peer])
  return Math.exp(able.reduce((sum, byPeer) => sum + Math.log(oursOf(byPeer) / byPeer[peer]), 0) / able.length)
}

function formatGroup({ title, unit, results, growth }) {
  const peers = peersOf(results)
  const rows = Object.entries(results).map(([name, byPeer]) => [
    name,
    number(oursOf(byPeer)),
    ...peers.map((peer) => ratio(byPeer[peer] && oursOf(byPeer) / byPeer[peer])),
    ...Object.values(growth).map(({ [name]: at }) => number(at[10] / at[1])),
  ])
  if (peers.length && rows.length > 1)
    rows.push(['_Mean_', '', ...peers.map((peer) => ratio(meanRatio(results, peer)))])
  const head = ['Workload', `Ours, ${unit}`, ...peers.map((peer) => PEER_NAMES[peer]), ...Object.keys(growth)]
  return `### ${title}\n\n${table(head, rows)}\n`
}

export function formatReport(groups, sizes, method) {
  const sizeRows = sizes.map(({ name, bytes }) => [name, bytes])
  return [
    `Measured by ${method}.\n`,
    LEGEND,
    ...groups.map(formatGroup),
    `### Size\n\n${table(['Build', 'Bytes, gzipped'], sizeRows)}\n`,
  ].join('\n')
}
