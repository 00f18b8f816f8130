// Installs fixtures as a user would: the packed tarball, in a folder outside the checkout.

import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))
export const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'))

const folders = []

process.on('exit', () => {
  if (!process.env.KEEP_FIXTURES) folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true }))
})

export function makeFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vue2-composition-')))
  folders.push(folder)
  return folder
}

/** The environment of a user's shell: without what npm and the test runner added to ours. */
export function userEnv(extra) {
  const isOurs = (name) =>
    /^(NODE_TEST_CONTEXT|npm_(package|lifecycle|config_(local_prefix|omit_lockfile|loglevel)))/.test(name)
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs(name))),
    NO_COLOR: '1',
    ...extra,
  }
}

/** Runs a command, and returns all that it printed. If it fails, so does the caller. */
export function run(cwd, [command, ...args], env) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: userEnv(env),
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  })
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${error ?? ''}${stdout}${stderr}`)
  return stdout + stderr
}

export const npm = (cwd, ...args) => run(cwd, ['npm', ...args, '--no-audit', '--no-fund'])

const tarballs = new Map()

/** Packs what the last build left in dist/, or the package in a folder of the checkout. */
export function pack(source = '.') {
  if (!tarballs.has(source)) {
    const folder = makeFolder()
    npm(path.join(root, source), 'pack', '--ignore-scripts', '--pack-destination', folder)
    tarballs.set(source, path.join(folder, fs.readdirSync(folder)[0]))
  }
  return tarballs.get(source)
}

/** Writes files by their paths. What is not a string is written as JSON. */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name)
    fs.mkdirSync(path.dirname(file), { recursive: true })
    fs.writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content))
  }
  return folder
}

export function copyInto(folder, ...sources) {
  const filter = (file) => !/^(node_modules|\.nuxt|dist)$/.test(path.basename(file))
  for (const source of sources) fs.cpSync(path.join(root, source), folder, { recursive: true, filter })
  return folder
}

/** Changes one line of a package.json, and installs. */
export function installAs(name, folder, spec = `file:${pack()}`) {
  npm(folder, 'pkg', 'set', `dependencies.${name}=${spec}`)
  npm(folder, 'install', '--strict-peer-deps')
  return folder
}
