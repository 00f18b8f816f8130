import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import net from 'node:net'
import path from 'node:path'
import { setTimeout as wait } from 'node:timers/promises'
import { openPage } from '../../scripts/chromium.mjs'
import { copyInto, installAs, makeFolder, npm, pack, root, run, userEnv } from '../support/fixtures.mjs'

const NUXT = 'node_modules/nuxt/bin/nuxt.js'
// With CI set, Nuxt logs errors only. Setting it everywhere gives a desk and a build host the same results.
const QUIET = { NUXT_TELEMETRY_DISABLED: '1', CI: 'true' }

export const installExample = () => installAs('vue2-composition', copyInto(makeFolder(), 'examples/nuxt'))
export const runNuxt = (folder, args, env) => run(folder, ['node', NUXT, ...args], { ...QUIET, ...env })

/** Copies a fixture, and gives it the example's versions of Nuxt and Vue. */
export function copySite(source) {
  const folder = copyInto(makeFolder(), source)
  for (const file of ['package.json', 'package-lock.json', '.npmrc']) {
    fs.copyFileSync(path.join(root, 'examples/nuxt', file), path.join(folder, file))
  }
  return folder
}

/** Installs the stand-in as a site would, with other packages, from a loopback registry that has ours. */
export async function installStandIn(folder, ...others) {
  const packed = makeFolder()
  const standIn = npm(path.join(root, 'packages/nuxt2-composition'), 'pack', '--silent', '--pack-destination', packed)
  const usualRegistry = npm(root, 'config', 'get', 'registry').trim()
  const script = path.join(root, 'test/nuxt/registry.mjs')
  const registry = spawn('node', [script, usualRegistry, pack(), path.join(packed, standIn.trim())])
  try {
    const [origin] = await once(registry.stdout, 'data')
    const line = '@nuxtjs/composition-api@npm:nuxt2-composition@^1.10.0'
    npm(folder, 'install', '--registry', String(origin).trim(), '--prefer-offline', line, ...others)
  } finally {
    registry.kill()
  }
  return folder
}

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts `nuxt dev` or `nuxt start`, and resolves once it serves the app. */
export async function startNuxt(folder, args, env, base = '') {
  const port = await freePort()
  const child = spawn('node', ['--expose-gc', NUXT, ...args, '-H', '127.0.0.1', '-p', port], {
    cwd: folder,
    env: userEnv({ ...QUIET, ...env }),
  })
  const site = { origin: `http://127.0.0.1:${port}${base}`, log: '', stop: () => child.kill('SIGKILL') }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (site.log += text))
  process.on('exit', site.stop)

  for (let tries = 0; tries < 600 && child.exitCode === null; tries++) {
    const response = await fetch(`${site.origin}/`).catch(() => {})
    // While `nuxt dev` builds, it answers with a loading screen.
    if (response && (args[0] !== 'dev' || (await response.text()).includes('data-server-rendered'))) return site
    await wait(500)
  }
  site.stop()
  throw new Error(`Nuxt did not start:\n${site.log}`)
}

/** Opens an address, and waits for the app to mount. */
export async function visit(browser, url) {
  const { page, problems } = await openPage(browser)
  await page.addInitScript(() => {
    // A production build says nothing of a mismatch, but replaces the server's elements.
    document.addEventListener('readystatechange', () => {
      window.serverRoot ??= document.querySelector('[data-server-rendered]')
      window.servedElements ??= [...document.querySelectorAll('[data-server-rendered] :not(.client-only-placeholder)')]
    })
  })
  await page.goto(url)
  await page.waitForFunction(() => window.$nuxt?._isMounted)
  if (await page.evaluate(() => !!window.serverRoot && !window.serverRoot.isConnected))
    problems.push('Hydration failed.')
  return { page, problems }
}

/** Retries an assertion for a while. */
export async function eventually(assertion) {
  for (let tries = 0; tries < 100; tries++) {
    try {
      return await assertion()
    } catch {
      await wait(50)
    }
  }
  return assertion()
}
