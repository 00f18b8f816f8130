// vue-demi's install script sets it up for the Vue and the plugin that it finds. It goes stale when either changes
// later, and stays set up for Vue 3 where install scripts are off, as they are by default in pnpm 10 and yarn 4.

import { vueDemiCommands } from '../findings/commands'
import { describe, someOf, type Finding } from '../findings/finding'
import { OURS, VCA, VUE_DEMI } from '../project/names'
import { copiesOf, isNuxtSite, resolveFolder, type App, type Package } from '../project/app'
import { readText } from '../project/files'
import { linesOf } from '../project/oneLine'
import { isSetUpForVue26, isSwitchedOnPurpose, moduleOf, vueNameOf } from '../project/vueDemi'
import { keepOneCopy } from './oneCopy'
import { hasModernLibrary } from './vue'

/** vue-demi declares these itself. */
const NOT_FORWARDED = ['version', 'hasInjectionContext']

export function checkVueDemi(app: App): Finding[] {
  // Beside an alias of Vue 2.6, a copy that is set up for Vue 3 has its Vue 3.
  const servesVue26 = (demi: Package): boolean =>
    vueNameOf(app) === 'vue' ? !isSwitchedOnPurpose(app, demi) : isSetUpForVue26(demi)
  const copies = copiesOf(app, VUE_DEMI).filter(servesVue26)
  const cutOff = copies.filter((demi) => !resolveFolder(VCA, demi.folder))
  if (cutOff.length && !isNuxtSite(app)) return [reportCutOff(app, cutOff)]
  return copies.flatMap((demi) => checkMode(app, demi) ?? checkNames(app, demi) ?? [])
}

const SWITCH_ADVICE =
  `Or, since your app needs "vue" aliased anyway, keep the name: add ${VUE_DEMI} to your dependencies, ` +
  'and "postinstall": "vue-demi-switch 3" to your scripts. It then takes the API from "vue".'

function reportCutOff(app: App, copies: Package[]): Finding {
  const remedy = keepOneCopy(app, [])
  return {
    title: `${VUE_DEMI} cannot find ${VCA}`,
    evidence: copies.map((demi) => describe(app, demi)),
    effect: `On Vue 2.6 it imports that name, so ${OURS} must be installed under it.`,
    ...remedy,
    advice: hasModernLibrary(app) || linesOf(app).length ? `${remedy.advice} ${SWITCH_ADVICE}`.trim() : remedy.advice,
  }
}

function checkMode(app: App, demi: Package): Finding | undefined {
  if (!moduleOf(demi) || isSetUpForVue26(demi)) return
  const needsApproval = app.project.manager.name === 'pnpm'
  return {
    title: `${VUE_DEMI} is stale: it is set up for another Vue`,
    evidence: [describe(app, demi)],
    effect: 'Its install script has not run with Vue 2.6, so it looks for the API in "vue".',
    edits: [],
    commands: vueDemiCommands(app, [demi]),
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
    commands: vueDemiCommands(app, [demi]),
  }
}

/**
 * Reads the names from a text, since the doctor runs none of a project's code. The file for Node's `import` lists
 * just the public names. The ES build would not do, because it also exports internals for our other entries.
 */
function exportsOf(ours: Package): string[] {
  const wrapper = readText(ours.folder, 'dist/vue-composition-api.node.mjs')
  const [, list = ''] = /^export const \{([^}]*)\}/m.exec(wrapper) ?? []
  return namesIn(list)
}

function namesIn(list: string): string[] {
  return list.match(/[\w$]+/g) ?? []
}
