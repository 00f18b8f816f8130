// Small projects, installed by the real npm, yarn 1 and pnpm from a registry of our own.

import { exec } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { copyInto, makeFolder, npm, pack, root, userEnv, version, writeFiles } from '../support/fixtures.mjs'
import { makePackage, repack, startRegistry } from './registry.mjs'

export const MANAGERS = ['npm', 'yarn', 'pnpm']
export const VCA = '@vue/composition-api'
export const ALIAS = `npm:vue2-composition@^${version}`

const tools = copyInto(makeFolder(), 'test/doctor/fixture')
npm(tools, 'ci', '--ignore-scripts')

const WIDGET = `const { default: plugin, ref, getCurrentInstance } = require('${VCA}')
exports.install = (Vue) => Vue.use(plugin)
exports.Widget = { setup: () => ({ size: ref(getCurrentInstance().uid >= 0 ? 'large' : 'none') }) }`
const library = (name, fields, code) => makePackage({ name, version: '1.0.0', ...fields }, code)
const releases = (name, ...versions) => versions.map((version) => makePackage({ name, version }))

export const tarball = pack()
const registry = await startRegistry([
  makePackage({ name: 'vue2-composition', version: '1.8.0' }),
  tarball,
  pack('packages/nuxt2-composition'),
  repack(path.join(root, 'node_modules/vca'), /^(package\.json|index\.js|dist.*\.common(\.prod)?\.js)$/),
  repack(path.join(tools, 'node_modules/vue-demi')),
  repack(path.join(root, 'node_modules/vue'), /^(package\.json|dist.vue\.runtime\.common.*)$/),
  ...releases('vue', '2.5.22', '2.6.12', '2.7.16', '3.5.0'),
  ...releases('vue-template-compiler', '2.6.14', '2.7.16'),
  ...releases('vue-server-renderer', '2.6.14', '2.7.16'),
  ...releases('unplugin-vue2-script-setup', '0.9.3'),
  makePackage({ name: '@nuxtjs/composition-api', version: '0.32.0', dependencies: { [VCA]: '^1.4.9' } }),
  library('ui-kit', { dependencies: { [VCA]: '^1.4.1' }, peerDependencies: { vue: '~2.6.10' } }, WIDGET),
  library('pinned-kit', { dependencies: { [VCA]: '1.7.2' } }, WIDGET),
  library('dashboard', { dependencies: { 'pinned-kit': '1.0.0' } }),
  library('early-adopter', { dependencies: { [VCA]: 'npm:vue2-composition@1.8.0' } }),
  library('chart', { dependencies: { vue: '2.6.12' } }),
  library('framework', { dependencies: { vue: '^2.6.12', 'vue-server-renderer': '^2.6.12' } }),
  library('store', { dependencies: { 'vue-demi': '^0.14.0' }, peerDependencies: { vue: '^2.6.14', [VCA]: '^1.4.0' } }),
  library('modern-store', { peerDependencies: { vue: '^2.7.0 || ^3.5.0' } }),
  library('modern-utils', { dependencies: { vue: '^3.5.0' } }),
])

const caches = makeFolder()
const env = userEnv({
  PATH: path.join(tools, 'node_modules/.bin') + path.delimiter + process.env.PATH,
  // In CI, pnpm would refuse to update its lock file.
  npm_config_frozen_lockfile: 'false',
  npm_config_registry: registry,
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  npm_config_cache: path.join(caches, 'npm'),
  npm_config_cache_dir: path.join(caches, 'pnpm-cache'),
  npm_config_store_dir: path.join(caches, 'pnpm-store'),
  YARN_REGISTRY: registry,
  YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
})

/** Runs a command line as a user would. It must not block, since the registry lives in this process. */
export function attempt(cwd, line) {
  // yarn's cache is not safe for two installs at once.
  const options = { cwd, env: { ...env, YARN_CACHE_FOLDER: path.join(caches, 'yarn', path.basename(cwd)) } }
  return new Promise((resolve) => {
    exec(line, options, (error, stdout, stderr) => resolve({ status: error?.code ?? 0, output: stdout + stderr }))
  })
}

export async function shell(cwd, line) {
  const { status, output } = await attempt(cwd, line)
  if (status !== 0) throw new Error(`${line} failed in ${cwd}:\n${output}`)
  return output
}

export async function install(manager, manifest, flags = '') {
  const folder = writeFiles(makeFolder(), { 'package.json': { private: true, ...manifest } })
  await shell(folder, `${manager} install ${flags}`)
  return folder
}

/** Installs a workspace whose members are in packages/. */
export async function installWorkspace(manager, members) {
  const folder = makeFolder()
  for (const [name, manifest] of Object.entries(members)) {
    writeFiles(folder, { [`packages/${name}/package.json`]: { name, version: '1.0.0', ...manifest } })
  }
  const files =
    manager === 'pnpm'
      ? {
          'package.json': { private: true },
          'pnpm-workspace.yaml': "packages:\n  - 'packages/*'\nlinkWorkspacePackages: true\n",
        }
      : { 'package.json': { private: true, workspaces: ['packages/*'] } }
  await shell(writeFiles(folder, files), `${manager} install`)
  return folder
}

/** Merges lines such as `"overrides": { … }` into a JSON file, or removes their entries from it. */
export function editJson(file, lines, { remove } = {}) {
  function merge(target, source) {
    for (const [key, value] of Object.entries(source)) {
      if (typeof value === 'object') merge((target[key] ??= {}), value)
      else target[key] = remove ? undefined : value
    }
    return target
  }
  fs.writeFileSync(file, JSON.stringify(merge(JSON.parse(fs.readFileSync(file, 'utf8')), JSON.parse(`{${lines}}`))))
}
