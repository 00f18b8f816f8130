// Draws each peer's mean ratio as a bar that starts at ours, on a logarithmic scale.

import { meanRatio, PEER_NAMES, peersOf } from './report.mjs'

const WIDTH = 720
const ROW = 20
const x = (ratio) => Math.round(340 + 85 * Math.log2(ratio))
const text = (left, top, content, extra = '') => `<text x="${left}" y="${top + 14}" ${extra}>${content}</text>`

export function drawChart(groups) {
  const shapes = [
    text(x(1) - 8, 6, '← the peer is better', 'text-anchor="end"'),
    text(x(1) + 8, 6, 'this plugin is better →'),
  ]
  let top = 16
  for (const { title, results } of groups.filter((group) => peersOf(group.results).length)) {
    shapes.push(text(12, (top += ROW + 6), title, 'font-weight="bold"'))
    for (const peer of peersOf(results).filter((name) => name !== 'control')) {
      const ratio = meanRatio(results, peer)
      const [left, right] = [x(Math.min(ratio, 1)), x(Math.max(ratio, 1))]
      const fill = ratio < 1 ? '#d9822b' : '#2f9e6f'
      top += ROW
      shapes.push(
        text(24, top, PEER_NAMES[peer]),
        `<rect x="${left}" y="${top + 3}" width="${right - left}" height="14" fill="${fill}"/>`,
        text(right + 6, top, `${ratio.toFixed(2)}×`),
      )
    }
  }
  const height = top + ROW + 12
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" font-family="sans-serif" font-size="13" fill="#22303c">
<title>Each peer's time or memory as a multiple of this plugin's</title>
<rect width="${WIDTH}" height="${height}" fill="white"/>
<path d="M${x(1)} 8V${height - 8}" stroke="#8ea2b2"/>
${shapes.join('\n')}
</svg>
`
}
