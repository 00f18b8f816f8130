// Turns measurements into Markdown.

export const PEER_NAMES = {
  options: 'Options API',
  vca: 'vca',
  vue27: 'Vue 2.7',
  vue3: 'Vue 3.5',
  alien: 'alien-signals',
  control: 'Control',
}

const number = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3))
/** Bold marks where we lose. */
const ratio = (value) => (value === undefined ? 'n/a' : value < 0.995 ? `**${value.toFixed(2)}**` : number(value))
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${head.map((_, i) => cells[i] ?? '').join(' | ')} |`)
    .join('\n')

/** Ours comes first in each workload's figures. */
const oursOf = (byPeer) => Object.values(byPeer)[0]
export const peersOf = (results) => Object.keys(Object.values(results)[0]).slice(1)

/** The geometric mean of a peer's figures as multiples of ours, over the workloads that it can run. */
export function meanRatio(results, peer) {
  const able = Object.values(results).filter((byPeer) => byPeer[peer])
  return Math.exp(able.reduce((sum, byPeer) => sum + Math.log(byPeer[peer] / oursOf(byPeer)), 0) / able.length)
}

function formatGroup({ title, unit, results, growth }) {
  const peers = peersOf(results)
  const rows = Object.entries(results).map(([name, byPeer]) => [
    name,
    number(oursOf(byPeer)),
    ...peers.map((peer) => ratio(byPeer[peer] && byPeer[peer] / oursOf(byPeer))),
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
    ...groups.map(formatGroup),
    `### Size\n\n${table(['Build', 'Bytes, gzipped'], sizeRows)}\n`,
  ].join('\n')
}
