// Takes the samples: each implementation in a process of its own, in turns, so that noise hits all alike.

import { fork } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { launchChromium } from '../scripts/chromium.mjs'

const require = createRequire(import.meta.url)
const WARM_UP_ROUNDS = 3
const EXPOSE_GC = ['--js-flags=--expose-gc']
const ROWS = 1000

const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1]

/** The machine's speed drifts, so each sample is compared with the first peer's in the same round. */
function pairedMedians(peers, byPeer) {
  const base = byPeer[peers[0]]
  const figureOf = (peer) => median(base) * median(byPeer[peer].map((value, round) => value / base[round]))
  return Object.fromEntries(peers.map((peer) => [peer, figureOf(peer)]))
}

/** `take(peer)` gives samples by workload. The result has the median of each workload on each peer. */
async function inTurns(peers, rounds, take) {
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

/** Speed also depends on the luck of a process, so `sit` starts its own, and the result is the median sitting. */
async function inSittings(sittings, sit) {
  const runs = []
  while (runs.length < sittings) runs.push(await sit())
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

async function sitInNode(group, peers, { rounds, scales, unit = '' }) {
  const env = { ...process.env, NODE_ENV: 'production', VUE_ENV: group === 'server' ? 'server' : '' }
  const start = (peer) => fork(require.resolve('./worker.js'), [peer, unit], { env, execArgv: ['--expose-gc'] })
  const workers = Object.fromEntries(peers.map((peer) => [peer, start(peer)]))
  const failOnCrash = (code) => code && process.exit(code)
  for (const worker of Object.values(workers)) worker.on('exit', failOnCrash)

  const results = {}
  try {
    for (const [name, [, , traits]] of Object.entries(require(`./workloads/${group}`))) {
      const able = traits?.needsCollections ? peers.filter((peer) => peer === 'ours' || peer === 'vue3') : peers
      const take = async (turn) => {
        const worker = workers[scales ? peers[0] : turn]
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

/** For each page: whether its app uses setup(), and its scripts. */
const PAGES = {
  options: [false, VUE],
  ours: [true, VUE, OURS],
  vca: [true, VUE, VCA],
  vue27: [true, 'vue27/dist/vue.min.js'],
  vue3: [true, 'vue3/dist/vue.global.prod.js'],
  oursBystander: [false, VUE, OURS],
  vcaBystander: [false, VUE, VCA],
  vue27Bystander: [false, 'vue27/dist/vue.min.js'],
  // The same page as `oursBystander`, so what sets the two apart is noise.
  control: [false, VUE, OURS],
}

async function openTable(browser, peer) {
  const [usesSetup, ...scripts] = PAGES[peer]
  const page = await browser.newPage()
  // Isolation gives the page a precise clock. The table is hidden, since layout costs all peers the same.
  const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' }
  await page.route('**', (route) =>
    route.fulfill({ headers, contentType: 'text/html', body: '<body hidden><div id="app"></div>' }),
  )
  await page.goto('http://localhost/')
  for (const file of [...scripts, './workloads/table.js', './page.js'])
    await page.addScriptTag({ path: inPackage(file) })
  await page.evaluate((flag) => window.startTable(flag), usesSetup)
  return page
}

export async function measureInChromium({ rounds, sittings }) {
  const peers = Object.keys(PAGES)
  const browser = await launchChromium(EXPOSE_GC)
  const sit = async () => {
    const pages = {}
    for (const peer of peers) pages[peer] = await openTable(browser, peer)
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
