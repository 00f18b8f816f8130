// Takes the samples: each implementation in a process of its own, in turns, so that noise hits all alike.

import { fork } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { launchChromium } from '../scripts/chromium.mjs'

const require = createRequire(import.meta.url)
const WARM_UP_ROUNDS = 3
export const EXPOSE_GC = ['--js-flags=--expose-gc']
const ROWS = 1000

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1]

/** The machine's speed drifts, so each sample is compared with the first peer's in the same round. */
function pairedMedians(peers, byPeer) {
  const base = byPeer[peers[0]]
  const figureOf = (peer) => median(base) * median(byPeer[peer].map((value, round) => value / base[round]))
  return Object.fromEntries(peers.map((peer) => [peer, figureOf(peer)]))
}

/** `take(peer)` gives samples by workload. The result has the median of each workload on each peer. */
export async function inTurns(peers, rounds, take) {
  const samples = {}
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    const checksums = {}
    for (let turn = 0; turn < peers.length; turn++) {
      const peer = peers[(turn + round + WARM_UP_ROUNDS) % peers.length]
      for (const [name, { value, checksum }] of Object.entries(await take(peer))) {
        if ((checksums[name] ??= checksum) !== checksum) {
          throw new Error(`"${name}" gave ${checksum} on ${peer}, but ${checksums[name]} on another.`)
        }
        if (round >= 0) ((samples[name] ??= {})[peer] ??= []).push(value)
      }
    }
  }
  return Object.fromEntries(Object.entries(samples).map(([name, byPeer]) => [name, pairedMedians(peers, byPeer)]))
}

/** The engine optimises the same code differently in each process. So each sitting starts its own, and the median counts. */
export async function inSittings(sittings, sit) {
  const runs = []
  while (runs.length < sittings) runs.push(await sit(runs.length))
  const across = (name) => {
    const peers = Object.keys(runs[0][name])
    return pairedMedians(peers, Object.fromEntries(peers.map((peer) => [peer, runs.map((run) => run[name][peer])])))
  }
  return Object.fromEntries(Object.keys(runs[0]).map((name) => [name, across(name)]))
}

/** `scales` stands in for the peers, to compare sizes on the first peer instead. `unit` may be 'steps'. */
export function measureInNode(group, peers, { sittings = 1, ...options }) {
  return inSittings(sittings, () => sitInNode(group, peers, options))
}

function startWorker(peer, unit, env) {
  const options = { env: { ...process.env, NODE_ENV: 'production', VUE_ENV: '', ...env }, execArgv: ['--expose-gc'] }
  return fork(require.resolve('./worker.js'), [peer, unit], options).on('exit', (code) => code && process.exit(code))
}

async function sitInNode(group, peers, { rounds, scales, unit = '' }) {
  // One for each peer, and for each environment that a workload asks for.
  const workers = {}
  const workerFor = (peer, env) => (workers[JSON.stringify([peer, env])] ??= startWorker(peer, unit, env))

  const results = {}
  try {
    for (const [name, [, , { needsCollections, env } = {}]] of Object.entries(require(`./workloads/${group}`))) {
      const able = needsCollections ? peers.filter((peer) => peer !== 'vca' && peer !== 'vue27') : peers
      const take = async (turn) => {
        const worker = workerFor(scales ? peers[0] : turn, env)
        worker.send({ group, name, scale: scales ? turn : 1 })
        const [{ value, checksum }] = await once(worker, 'message')
        return { [name]: { value, checksum: scales ? 0 : checksum } }
      }
      Object.assign(results, await inTurns(scales ?? able, rounds, take))
    }
  } finally {
    for (const worker of Object.values(workers)) worker.kill()
  }
  return results
}

const VUE = 'vue/dist/vue.min.js'
const OURS = '../dist/vue-composition-api.prod.js'
const VCA = 'vca/dist/vue-composition-api.prod.js'
const inPackage = (file) => (file.startsWith('.') ? require.resolve(file) : require.resolve(`../node_modules/${file}`))

/**
 * For each page: its scripts, and which of its two tables use setup(). One table is timed. The other stands for the
 * rest of an app, and is put through its paces first, so that Vue's code has met both kinds of component.
 */
const PAGES = {
  options: { scripts: [VUE] },
  ours: { scripts: [VUE, OURS], timed: true, other: true },
  vca: { scripts: [VUE, VCA], timed: true, other: true },
  vue27: { scripts: ['vue27/dist/vue.min.js'], timed: true, other: true },
  vue3: { scripts: ['vue3/dist/vue.global.prod.js'], timed: true, other: true },
  oursBystander: { scripts: [VUE, OURS], other: true },
  vcaBystander: { scripts: [VUE, VCA], other: true },
  // The same page as `options`, so what sets the two apart is noise.
  control: { scripts: [VUE] },
}

export async function openEmptyPage(browser) {
  const page = await browser.newPage()
  // Isolation gives the page a precise clock. The table is hidden, since layout costs all peers the same.
  const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }
  await page.route('**', (route) =>
    route.fulfill({ headers, contentType: 'text/html', body: '<body hidden><div id="app"></div>' }),
  )
  await page.goto('http://localhost/')
  return page
}

async function openTable(browser, peer) {
  const { scripts, ...usesSetup } = PAGES[peer]
  const page = await openEmptyPage(browser)
  for (const file of [...scripts, './workloads/table.js', './page.js'])
    await page.addScriptTag({ path: inPackage(file) })
  await page.evaluate((flags) => window.startTables(flags), usesSetup)
  return page
}

export async function measureInChromium({ rounds, sittings }) {
  const peers = Object.keys(PAGES)
  const browser = await launchChromium(EXPOSE_GC)
  const sit = async (sitting) => {
    const pages = {}
    // No page is always the first to open.
    const order = peers.map((_, i) => peers[(i + sitting) % peers.length])
    for (const peer of order) pages[peer] = await openTable(browser, peer)
    const results = await inTurns(peers, rounds, (peer) => pages[peer].evaluate((n) => window.sampleTable(n), ROWS))
    for (const page of Object.values(pages)) await page.close()
    return results
  }
  try {
    return { version: browser.version(), results: await inSittings(sittings, sit) }
  } finally {
    await browser.close()
  }
}

export async function measureGrowthInChromium(peer, scales, rounds) {
  const browser = await launchChromium(EXPOSE_GC)
  try {
    const page = await openTable(browser, peer)
    const withoutChecksums = (samples) =>
      Object.fromEntries(Object.entries(samples).map(([name, { value }]) => [name, { value, checksum: 0 }]))
    return await inTurns(scales, rounds, (scale) =>
      page.evaluate((n) => window.sampleTable(n), ROWS * scale).then(withoutChecksums),
    )
  } finally {
    await browser.close()
  }
}
