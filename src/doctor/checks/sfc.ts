// What an app needs once it has the line that turns on Vue 3.5's single-file components.

import path from 'node:path'
import major from 'semver/functions/major'
import satisfies from 'semver/functions/satisfies'
import { addCommand } from '../findings/commands'
import { pathOf, type Edit, type Finding } from '../findings/finding'
import { copiesOf, resolveFolder, resolveVersion, type App } from '../project/app'
import { mentions, type Config } from '../project/configs'
import { fieldOf } from '../project/manifest'
import { OLD_SCRIPT_SETUP } from '../project/names'
import { lacksOption, linesOf, presetUsersOf, type Line } from '../project/oneLine'
import { wantedVersion } from './vue'

interface Requirement {
  name: string
  /** The versions that serve. */
  range: string
  /** The version to install, in a form that no shell needs quoted. */
  advised: string
  /** What it is for, as the end of a sentence that starts with the file that needs it. */
  purpose: string
  /** Whether it also serves as part of another tool, as the loader of Vue CLI or the transform of a preset does. */
  mayComeWithTool?: boolean
  /** What must be set before it can be installed. */
  edits?: Edit[]
}

const COMPILER: Requirement = {
  name: '@vue/compiler-sfc',
  range: '3.5',
  advised: '3.5',
  purpose: 'to compile <script setup>',
}

const TYPES: Requirement = { name: '@vue/runtime-dom', range: '3.5', advised: '3.5', purpose: `for the types of "vue"` }

const FOR_VUE_2 = { purpose: 'to load single-file components for Vue 2', mayComeWithTool: true }
const VUE_LOADER: Requirement = { name: 'vue-loader', range: '15', advised: '15', ...FOR_VUE_2 }
const VITE_PLUGIN: Requirement = { name: 'vite-plugin-vue2', range: '*', advised: '2', ...FOR_VUE_2 }

export function checkSfcPackages(app: App): Finding[] {
  return linesOf(app).flatMap((line) =>
    [COMPILER, ...loadersFor(app, line)].flatMap((requirement) => checkRequirement(app, line.config, requirement)),
  )
}

export function checkTypes(app: App): Finding[] {
  return presetUsersOf(app).flatMap((config) => checkRequirement(app, config, TYPES))
}

function loadersFor(app: App, { tool, config }: Line): Requirement[] {
  if (tool === 'nuxt') return []
  // It comes first, or a loader would bring Vue 2.7's as a peer. Another check sees to its version.
  const templateCompiler = { name: 'vue-template-compiler', range: '*', advised: wantedVersion(app), ...FOR_VUE_2 }
  // Vue CLI brings a loader of its own, whatever the app has.
  const isVueCli = path.basename(config.file).startsWith('vue.config.')
  if (isVueCli) return [templateCompiler]
  if (tool === 'jest') return [templateCompiler, jestTransformFor(app)]
  return [templateCompiler, tool === 'vite' ? VITE_PLUGIN : VUE_LOADER]
}

const VUE2_JEST = '@vue/vue2-jest'
/** From jest 27 to 29, the transform has had a new name, and a major version for each of jest's. */
const [FIRST_VUE2_JEST, LAST_VUE2_JEST] = [27, 29]

function jestTransformFor(app: App): Requirement {
  const jest = major(copiesOf(app, 'jest')[0]?.manifest.version ?? `${LAST_VUE2_JEST}.0.0`)
  const older = { name: 'vue-jest', range: '<5.0.0-0', advised: '3', ...FOR_VUE_2 }
  const advised = String(Math.min(jest, LAST_VUE2_JEST))
  // The last version also runs on a later jest, but npm holds it to its peers.
  const { name: manager, overrides } = app.project.manager
  const peers = manager === 'npm' && jest > LAST_VUE2_JEST ? ['jest', 'babel-jest'] : []
  const edits = peers.map((name) => ({ ...overrides, keys: [...overrides.keys, VUE2_JEST], name, value: `^${jest}` }))
  const newer = { name: VUE2_JEST, range: '*', advised, edits, ...FOR_VUE_2 }
  return [newer, older].find((transform) => isMet(app, transform)) ?? (jest < FIRST_VUE2_JEST ? older : newer)
}

function isMet(app: App, { name, range, mayComeWithTool }: Requirement): boolean {
  const serves = (version?: string): boolean => !!version && satisfies(version, range, { includePrerelease: true })
  if (serves(resolveVersion(name, app.self.folder))) return true
  const isLeftToTool = mayComeWithTool && !fieldOf(app.self.manifest, name)
  return !!isLeftToTool && copiesOf(app, name).some(({ manifest }) => serves(manifest.version))
}

function checkRequirement(app: App, config: Config, requirement: Requirement): Finding[] {
  if (isMet(app, requirement)) return []
  const { name, advised, purpose, edits = [] } = requirement
  const folder = resolveFolder(name, app.self.folder)
  const version = resolveVersion(name, app.self.folder)
  return [
    {
      title: folder ? `${name} is ${version}, not ${advised}` : `${name} is not installed`,
      evidence: [`${pathOf(app, config.file)} needs it ${purpose}.`],
      effect: folder
        ? `The app gets the one in ${pathOf(app, folder)}, which does not serve.`
        : 'The app cannot find it.',
      edits,
      commands: [addCommand(app, name, advised)],
    },
  ]
}

export function checkChoiceOfFiles(app: App): Finding[] {
  const clashes = linesOf(app).filter((line) => mentions(line.config, OLD_SCRIPT_SETUP) && lacksOption(line, 'include'))
  return clashes.map(({ config }) => ({
    title: `${OLD_SCRIPT_SETUP} is active, and the option "include" is missing`,
    evidence: [`${pathOf(app, config.file)} sets up both compilers of <script setup>.`],
    effect:
      "Files that were written for that plugin follow Vue 2's conventions, so the build must be told which are new.",
    edits: [],
    commands: [],
    advice: `Name the new files in our options, as { include: 'src/new' } does. Or take ${OLD_SCRIPT_SETUP} out.`,
  }))
}
