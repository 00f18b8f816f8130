// The commands that make edits take effect.

import fs from 'node:fs'
import path from 'node:path'
import valid from 'semver/functions/valid'
import { copiesOf, resolveFolder, type App, type Package } from '../project/app'
import { readText } from '../project/files'
import { fieldOf } from '../project/manifest'
import { VUE_DEMI } from '../project/names'
import { isSetUpForVue26, isSwitchedOnPurpose, vueNameOf } from '../project/vueDemi'
import { pathOf } from './finding'

/** Whether a path can go into a command line as it is, in any shell. */
const needsNoQuotes = (file: string): boolean => /^[\w@+./-]+$/.test(file)
const quoted = (file: string): string => (needsNoQuotes(file) ? file : JSON.stringify(file))

export function installCommand(app: App): string {
  return `${app.project.manager.name} install`
}

/** Installs a tool for the app alone. One that it declares already stays in its field. */
export function addCommand(app: App, name: string, range: string): string {
  const { root, members, manager } = app.project
  const isDevelopmental = (fieldOf(app.self.manifest, name) ?? 'devDependencies') === 'devDependencies'
  // Without -E, a version is saved as a range that starts there.
  const flags = (isDevelopmental ? ' -D' : '') + (valid(range) ? ' -E' : '')
  const add = `${manager.name === 'npm' ? 'install' : 'add'}${flags} ${name}@${range}`
  if (app.self.folder !== root) {
    const option = { npm: '--workspace', yarn: '--cwd', pnpm: '--dir' }[manager.name]
    return `${manager.name} ${option} ${quoted(pathOf(app, app.self.folder))} ${add}`
  }
  // yarn 1 and pnpm add to the root of a workspace only when told that it is meant.
  const consent = manager.isYarn1 ? ' -W' : manager.name === 'pnpm' ? ' -w' : ''
  return `${manager.name} ${add}${members.length > 1 ? consent : ''}`
}

/** npm and pnpm keep a library's copy of a package for as long as their lock file lists it, override or not. */
export function commandsToReplace(app: App, strays: Package[]): string[] {
  const { name } = app.project.manager
  const nested = strays.filter(({ folder, requests }) => folder !== resolveFolder(requests[0].name, app.self.folder))
  if (name === 'pnpm' && nested.length) return ['pnpm dedupe']
  return [...(name === 'npm' ? unlockCommands(app, nested) : []), installCommand(app)]
}

/** npm has no command that drops one entry: `npm dedupe` skips an alias, and `npm update` changes every package. */
function unlockCommands(app: App, copies: Package[]): string[] {
  const { root } = app.project
  const file = ['npm-shrinkwrap.json', 'package-lock.json'].find((name) => fs.existsSync(path.join(root, name)))
  if (!file) return []
  const isVersion1 = /"lockfileVersion":\s*1\b/.test(readText(root, file))
  const entries = copies.map(({ folder }) => pathOf(app, folder)).filter(needsNoQuotes)
  return entries.map((entry) => {
    const steps = [
      `lock = require('./${file}')`,
      `delete lock${isVersion1 ? nestedKeysOf(entry) : `.packages['${entry}']`}`,
      `fs.writeFileSync('${file}', JSON.stringify(lock, null, 2))`,
    ]
    return `node -e "${steps.join('; ')}"`
  })
}

/** Version 1 of the lock file nests its entries as the folders nest. An earlier command may have dropped a parent. */
function nestedKeysOf(entry: string): string {
  const names = entry.split(/\/?node_modules\//).filter(Boolean)
  return names.map((name) => `?.dependencies?.['${name}']`).join('')
}

/** pnpm names a package's folder after its peers, so an install moves vue-demi. This finds it wherever it then is. */
const SET_UP_EACH_IN_PNPM = `node -e "${[
  `for (name of fs.readdirSync('node_modules/.pnpm')) if (name.startsWith('${VUE_DEMI}@'))`,
  `require('./node_modules/.pnpm/' + name + '/node_modules/${VUE_DEMI}/bin/vue-demi-fix.js')`,
].join(' ')}"`

/**
 * Runs vue-demi's install script. `npx vue-demi-fix` reaches one copy at most, and a `rebuild` does nothing where
 * install scripts are off, as they are by default in pnpm 10 and yarn 4.
 */
export function vueDemiCommands(app: App, copies = copiesOf(app, VUE_DEMI)): string[] {
  const placeOf = (demi: Package): string => pathOf(app, linkTo(app, demi) ?? demi.folder)
  const run = (demi: Package, script: string): string => `node ${quoted(`${placeOf(demi)}/bin/${script}`)}`
  const vueName = vueNameOf(app)
  if (vueName !== 'vue')
    return copies.filter(isSetUpForVue26).map((demi) => `${run(demi, 'vue-demi-switch.js')} 2 ${vueName}`)

  const keepsMode = (demi: Package): boolean => isSwitchedOnPurpose(app, demi)
  const isInStore = (demi: Package): boolean => placeOf(demi).startsWith('node_modules/.pnpm/')
  if (copies.some(isInStore) && !copiesOf(app, VUE_DEMI).some(keepsMode)) return [SET_UP_EACH_IN_PNPM]
  return copies.filter((demi) => !keepsMode(demi)).map((demi) => run(demi, 'vue-demi-fix.js'))
}

/** The path at which the app's own node_modules has a package. It stays valid when pnpm moves the package. */
function linkTo(app: App, { folder, manifest }: Package): string | undefined {
  const link = path.join(app.self.folder, 'node_modules', manifest.name!)
  return fs.existsSync(link) && fs.realpathSync(link) === folder ? link : undefined
}

/** For a new Vue or a new plugin, which vue-demi must be set up for. */
export function commandsToReplaceApi(app: App, strays: Package[]): string[] {
  return [...commandsToReplace(app, strays), ...vueDemiCommands(app)]
}
