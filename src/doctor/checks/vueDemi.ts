// vue-demi's install script fits it to the Vue and the plugin that it finds. It goes stale when either
// changes later, and stays fitted to Vue 3 where install scripts are off, as they are by default in pnpm 10.

import path from 'node:path'
import { needsNoQuotes } from '../findings/commands'
import { describe, someOf, type Finding } from '../findings/finding'
import { OURS, VCA, VUE_DEMI } from '../project/names'
import { copiesOf, resolveFolder, type App, type Package } from '../project/app'
import { readText, relativePath } from '../project/files'
import { isNuxtSite } from './nuxt'
import { keepOneCopy } from './oneCopy'
import { hasModernLibrary } from './vue'

/** vue-demi declares these itself. */
const NOT_FORWARDED = ['version', 'hasInjectionContext']

export function checkVueDemi(app: App): Finding[] {
  const copies = copiesOf(app, VUE_DEMI)
  const cutOff = copies.filter((demi) => !resolveFolder(VCA, demi.folder) && !isSwitchedByHand(app, demi))
  if (cutOff.length && !isNuxtSite(app)) return [reportCutOff(app, cutOff)]
  return copies.flatMap((demi) => checkMode(app, demi) ?? checkNames(app, demi) ?? [])
}

const SWITCH_ADVICE =
  `Or, since your libraries for Vue 3 need "vue" aliased anyway, keep the name: add ${VUE_DEMI} to your dependencies, ` +
  'and "postinstall": "vue-demi-switch 3" to your scripts. It then takes the API from "vue".'

function reportCutOff(app: App, copies: Package[]): Finding {
  const remedy = keepOneCopy(app, [])
  return {
    title: `${VUE_DEMI} cannot find ${VCA}`,
    evidence: copies.map((demi) => describe(app, demi)),
    effect: `On Vue 2.6 it imports that name, so ${OURS} must be installed under it.`,
    ...remedy,
    advice: hasModernLibrary(app) ? `${remedy.advice} ${SWITCH_ADVICE}`.trim() : remedy.advice,
  }
}

/** Its files have had two sets of names. */
function moduleOf(demi: Package): string {
  return readText(demi.folder, 'lib/index.mjs') || readText(demi.folder, 'lib/index.esm.js')
}

function isFittedToVue26(demi: Package): boolean {
  return moduleOf(demi).includes(VCA)
}

/** An app that aliases `vue` to us may choose another mode in a script, so that its libraries get Proxy state. */
function isSwitchedByHand(app: App, demi: Package): boolean {
  const members = app.requests.map(({ from }) => from).filter(({ isMember }) => isMember)
  const scripts = [...new Set(members)].flatMap(({ manifest }) => Object.values(manifest.scripts ?? {}))
  return !isFittedToVue26(demi) && scripts.some((script) => /vue-demi-switch\s+(2\.7|3)/.test(script))
}

function checkMode(app: App, demi: Package): Finding | undefined {
  if (!moduleOf(demi) || isFittedToVue26(demi) || isSwitchedByHand(app, demi)) return
  const needsApproval = app.project.manager.name === 'pnpm'
  return {
    title: `${VUE_DEMI} is stale: it is set up for another Vue`,
    evidence: [describe(app, demi)],
    effect: 'Its install script has not run with Vue 2.6, so it looks for the API in "vue".',
    edits: [],
    commands: [fixCommand(app, demi)],
    advice: needsApproval
      ? `From pnpm 10 on, "pnpm approve-builds" lets ${VUE_DEMI} do this at every install.`
      : 'Where install scripts are off, run this after every fresh install.',
  }
}

function checkNames(app: App, demi: Package): Finding | undefined {
  const ours = copiesOf(app, OURS).find(({ folder }) => folder === resolveFolder(VCA, demi.folder))
  // Without such a list it forwards every name.
  const [, list] = /VCA-EXPORTS\*\*\/\s*export \{([^}]*)\}/.exec(moduleOf(demi)) ?? []
  if (!ours || !list) return
  const forwarded = namesIn(list)
  const exported = exportsOf(ours)
  const missing = exported.filter((name) => !forwarded.includes(name) && !NOT_FORWARDED.includes(name))
  const unknown = forwarded.filter((name) => !exported.includes(name))
  if (!exported.length || !(missing.length || unknown.length)) return
  const fault = missing.length ? `lacks ${someOf(missing)}` : `has ${someOf(unknown)}, which this version lacks`
  return {
    title: `${VUE_DEMI} is stale: it was set up for another plugin, or another version`,
    evidence: [describe(app, demi)],
    effect: `Its list of the names that libraries can import ${fault}.`,
    edits: [],
    commands: [app.project.manager.name === 'npm' ? `npm rebuild ${VUE_DEMI}` : fixCommand(app, demi)],
  }
}

/**
 * Reads the names from a text, since the doctor runs none of a project's code. Node's wrapper lists the public
 * ones alone, while the ES build also exports what our other entries need.
 */
function exportsOf(ours: Package): string[] {
  const wrapper = readText(ours.folder, 'dist/vue-composition-api.node.mjs')
  const [, list = ''] = /^export const \{([^}]*)\}/m.exec(wrapper) ?? []
  return namesIn(list)
}

function namesIn(list: string): string[] {
  return list.match(/[\w$]+/g) ?? []
}

/** By its path, since `npx vue-demi-fix` reaches one copy at most, and under pnpm none. */
function fixCommand(app: App, demi: Package): string {
  const script = relativePath(app.project.root, path.join(demi.folder, 'bin/vue-demi-fix.js'))
  return `node ${needsNoQuotes(script) ? script : JSON.stringify(script)}`
}
