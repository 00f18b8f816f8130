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
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')

export const peersOf = (results) => Object.keys(Object.values(results)[0]).filter((peer) => peer !== 'ours')

/** The geometric mean of a peer's figures as multiples of ours, over the workloads that it can run. */
export function meanRatio(results, peer) {
  const logs = Object.values(results).flatMap((byPeer) => (byPeer[peer] ? [Math.log(byPeer[peer] / byPeer.ours)] : []))
  return Math.exp(logs.reduce((sum, value) => sum + value, 0) / logs.length)
}

function formatGroup({ title, unit, results, growth }) {
  const peers = peersOf(results)
  const rows = Object.entries(results).map(([name, byPeer]) => [
    name,
    number(byPeer.ours),
    ...peers.map((peer) => ratio(byPeer[peer] && byPeer[peer] / byPeer.ours)),
    // Memory is given per thing, so its total is that times the count.
    ...Object.values(growth).map(({ [name]: at }) => number((at[10] / at[1]) * (unit === 'bytes' ? 10 : 1))),
  ])
  const head = ['Workload', `Ours, ${unit}`, ...peers.map((peer) => PEER_NAMES[peer]), ...Object.keys(growth)]
  return `### ${title}\n\n${table(head, rows)}\n`
}

export function formatReport(groups, sizes, machine) {
  const verdicts = groups.flatMap(({ title, unit, targets, results }) =>
    targets.map(([peer, least]) => {
      const isPerWorkload = unit === 'bytes'
      const worst = Math.min(...Object.values(results).map((byPeer) => byPeer[peer] / byPeer.ours))
      const value = isPerWorkload ? worst : meanRatio(results, peer)
      return [
        title + (isPerWorkload ? ' (worst)' : ''),
        PEER_NAMES[peer],
        number(value),
        number(least),
        value >= least ? 'yes' : '**no**',
      ]
    }),
  )
  const sizeRows = sizes.map(({ name, bytes, target }) => [name, bytes, target, bytes <= target ? 'yes' : '**no**'])
  return [
    `Measured with ${machine}.\n`,
    `### Targets\n\n${table(['Group', 'Against', 'Mean ratio', 'Target', 'Met'], verdicts)}\n`,
    ...groups.map(formatGroup),
    `### Size\n\n${table(['Build', 'Bytes, gzipped', 'Target', 'Met'], sizeRows)}\n`,
  ].join('\n')
}
