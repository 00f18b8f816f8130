// Small projects, installed by the real npm, yarn 1, yarn 4 and pnpm from a registry of our own.

import { exec } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import yaml from 'js-yaml'
import { copyInto, makeFolder, npm, pack, root, userEnv, version, writeFiles } from '../support/fixtures.mjs'
import { makePackage, repack, startRegistry } from './registry.mjs'

export const MANAGERS = ['npm', 'yarn', 'pnpm']
export const YARN_4 = 'yarn 4'
export const VCA = '@vue/composition-api'
export const ALIAS = `npm:vue2-composition@^${version}`
export const SWITCHED = { vue: '2.6.14', [VCA]: ALIAS }
const UNPLUGIN = 'unplugin-vue2-script-setup'

const tools = copyInto(makeFolder(), 'test/doctor/fixture')
npm(tools, 'ci', '--ignore-scripts')
fs.mkdirSync(path.join(tools, 'yarn4-bin'))
fs.symlinkSync('../node_modules/@yarnpkg/cli-dist/bin/yarn.js', path.join(tools, 'yarn4-bin/yarn'))
fs.chmodSync(path.join(tools, 'yarn4-bin/yarn'), 0o755)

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
  ...releases('vue-router', '3.5.4', '3.6.5'),
  ...releases('nuxt', '2.15.8'),
  ...releases('nuxt-vite', '0.3.5'),
  ...releases('@vue/compiler-sfc', '2.7.16', '3.2.47', '3.5.0'),
  ...releases('@vue/runtime-dom', '3.5.0'),
  ...releases('webpack', '5.0.0'),
  ...releases('vue-loader', '15.11.1', '17.4.2'),
  ...releases('vite-plugin-vue2', '2.0.3'),
  ...releases('jest', '29.7.0', '30.0.0'),
  makePackage({
    name: '@vue/vue2-jest',
    version: '29.2.6',
    peerDependencies: { jest: '29.x', 'vue-template-compiler': '^2' },
  }),
  makePackage({ name: UNPLUGIN, version: '0.9.3', peerDependencies: { [VCA]: '^1.4.3' } }),
  makePackage({
    name: '@nuxtjs/composition-api',
    version: '0.32.0',
    dependencies: { [VCA]: '^1.4.9', [UNPLUGIN]: '^0.9.3' },
  }),
  library('old-tool', { dependencies: { '@vue/compiler-sfc': '2.7.16' } }),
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
  // In CI, pnpm would refuse to update its lock file.
  npm_config_frozen_lockfile: 'false',
  npm_config_registry: registry,
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  npm_config_cache: path.join(caches, 'npm'),
  npm_config_cache_dir: path.join(caches, 'pnpm-cache'),
  npm_config_store_dir: path.join(caches, 'pnpm-store'),
})

/** Both yarns have one command, and yarn 4 refuses the variables of yarn 1. */
function envFor(cwd) {
  const isYarn4 = fs.existsSync(path.join(cwd, '.yarnrc.yml'))
  const bins = [isYarn4 ? 'yarn4-bin' : 'node_modules/yarn/bin', 'node_modules/.bin']
  const PATH = [...bins.map((bin) => path.join(tools, bin)), process.env.PATH].join(path.delimiter)
  // yarn 1's cache is not safe for two installs at once.
  const YARN_CACHE_FOLDER = path.join(caches, 'yarn', path.basename(cwd))
  const yarn1 = { YARN_CACHE_FOLDER, YARN_REGISTRY: registry, YARN_DISABLE_SELF_UPDATE_CHECK: 'true' }
  return { ...env, PATH, ...(!isYarn4 && yarn1) }
}

const YARN_4_SETTINGS = {
  nodeLinker: 'node-modules',
  npmRegistryServer: registry,
  unsafeHttpWhitelist: ['127.0.0.1'],
  globalFolder: path.join(caches, 'yarn4'),
  enableImmutableInstalls: false,
  enableHardenedMode: false,
  enableTelemetry: false,
  npmMinimalAgeGate: 0,
}

/** Runs a command line as a user would. It must not block, since the registry lives in this process. */
export function attempt(cwd, line) {
  const options = { cwd, env: envFor(cwd) }
  return new Promise((resolve) => {
    exec(line, options, (error, stdout, stderr) => resolve({ status: error?.code ?? 0, output: stdout + stderr }))
  })
}

export async function shell(cwd, line) {
  const { status, output } = await attempt(cwd, line)
  if (status !== 0) throw new Error(`${line} failed in ${cwd}:\n${output}`)
  return output
}

export const installCommand = (manager) => `${manager === YARN_4 ? 'yarn' : manager} install`

/** Writes a project with its other files, and installs it. A `.yaml` or `.yml` file is given as an object. */
export async function install(manager, manifest, { flags = '', files } = {}) {
  const all = { ...files, 'package.json': { private: true, ...manifest } }
  if (manager === YARN_4) all['.yarnrc.yml'] = { ...YARN_4_SETTINGS, ...all['.yarnrc.yml'] }
  const folder = makeFolder()
  for (const [name, content] of Object.entries(all)) {
    writeFiles(folder, { [name]: isYaml(name) ? yaml.dump(content) : content })
  }
  await shell(folder, `${installCommand(manager)} ${flags}`)
  return folder
}

/** Installs a workspace whose members are in packages/. `catalogs` holds the settings `catalog` and `catalogs`. */
export function installWorkspace(manager, members, catalogs) {
  const files = {}
  for (const [name, manifest] of Object.entries(members)) {
    files[`packages/${name}/package.json`] = { name, version: '1.0.0', ...manifest }
  }
  if (manager === YARN_4) files['.yarnrc.yml'] = catalogs
  if (manager !== 'pnpm') return install(manager, { workspaces: ['packages/*'] }, { files })
  files['pnpm-workspace.yaml'] = { packages: ['packages/*'], linkWorkspacePackages: true, ...catalogs }
  return install(manager, {}, { files })
}

const isYaml = (file) => /\.ya?ml$/.test(file)

/** Merges lines such as `"overrides": { … }` into a JSON or YAML file, or removes their entries from it. */
export function editJson(file, lines, { remove } = {}) {
  function merge(target, source) {
    for (const [key, value] of Object.entries(source)) {
      if (typeof value === 'object') merge((target[key] ??= {}), value)
      else if (remove) delete target[key]
      else target[key] = value
    }
    return target
  }
  const edited = merge(yaml.load(fs.readFileSync(file, 'utf8')), yaml.load(isYaml(file) ? lines : `{${lines}}`))
  fs.writeFileSync(file, isYaml(file) ? yaml.dump(edited) : JSON.stringify(edited))
}
