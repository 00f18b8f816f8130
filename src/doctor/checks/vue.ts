// An app must load one Vue, of version 2.6, with a compiler and a server renderer of that very version.

import { commandsToReplace, commandsToReplaceApi, installCommand } from '../findings/commands'
import { pin } from '../findings/edits'
import { describe, nameAndVersion, type Edit, type Finding } from '../findings/finding'
import { OURS, VUE_COMPANIONS } from '../project/names'
import { installedAs, installs, resolvedBy, type App, type Package, type Request } from '../project/app'
import { readText } from '../project/files'
import { manifestIn, type Overrides } from '../project/manifest'
import { linesOf } from '../project/oneLine'
import { vueNameOf } from '../project/vueDemi'
import { namesToKeep } from './oneCopy'
import { startsAboveVue26 } from './ranges'

const LAST_VUE_26 = '2.6.14'

const isVue26 = ({ manifest }: Package): boolean => /^2\.6\./.test(manifest.version ?? '')

/** The Vue that the app's own files get. Under pnpm, a Nuxt site may have only the one that Nuxt brings. */
export function vueOf(app: App): Package | undefined {
  const name = vueNameOf(app)
  return resolvedBy(app, name) ?? installedAs(app, name)[0]
}

export function wantedVersion(app: App): string {
  const vue = vueOf(app)
  return vue && isVue26(vue) ? vue.manifest.version! : LAST_VUE_26
}

export function checkVueVersion(app: App): Finding[] {
  const vue = vueOf(app)
  if (vue && isVue26(vue)) return []
  if (!vue) {
    const edits = pin(app, 'vue', () => LAST_VUE_26, [])
    return [
      {
        title: 'Vue is not installed',
        evidence: [],
        effect: `${OURS} needs Vue 2.6.`,
        edits,
        commands: [installCommand(app)],
      },
    ]
  }
  const names = [vueNameOf(app), ...VUE_COMPANIONS]
  const hasApiBuiltIn = startsAboveVue26(vue.manifest.version ?? '')
  return [
    {
      title: `Vue is ${vue.manifest.version}, not 2.6`,
      evidence: [describe(app, vue)],
      effect: `${OURS} runs on Vue 2.6 only.`,
      edits: names.flatMap((name) => alignVersion(app, name)),
      commands: commandsToReplaceApi(
        app,
        names.flatMap((name) => straysOf(app, name)),
      ),
      advice: hasApiBuiltIn
        ? 'Or keep this Vue, which has the API built in: remove the plugin, and import from "vue".'
        : undefined,
    },
  ]
}

export function checkVueCopies(app: App): Finding[] {
  const copies = installedAs(app, 'vue')
  if (copies.length < 2 || vueNameOf(app) !== 'vue') return []
  const strays = copies.filter((copy) => copy !== vueOf(app) || !isVue26(copy))
  const modern = strays.flatMap(({ requests }) => requests).filter(asksForModernVue)
  return [
    {
      title: `There are ${copies.length === 2 ? 'two' : copies.length} copies of Vue`,
      evidence: copies.map((copy) => describe(app, copy)),
      effect: "The components of one Vue do not see the other's state, or the plugins installed on it.",
      edits: pin(app, 'vue', () => wantedVersion(app), strays),
      commands: commandsToReplaceApi(app, strays),
      advice: modern.length ? aliasAdvice(app, modern) : undefined,
    },
  ]
}

export function checkCompanions(app: App): Finding[] {
  const vue = vueOf(app)
  // The remedy for a wrong Vue covers these too.
  if (!vue || !isVue26(vue)) return []
  return VUE_COMPANIONS.filter((name) => straysOf(app, name).length).map((name) => ({
    title: `${name} does not have Vue's version, ${vue.manifest.version}`,
    evidence: straysOf(app, name).map((stray) => describe(app, stray)),
    effect: 'It throws as soon as it is loaded.',
    edits: alignVersion(app, name),
    commands: commandsToReplace(app, straysOf(app, name)),
  }))
}

/** yarn and pnpm only warn of a peer that is not met, and give the library the app's Vue. npm refuses to install. */
export function checkModernPeers(app: App): Finding[] {
  const { root, manager } = app.project
  const vue = vueOf(app)
  if (manager.name !== 'npm' || !vue || !isVue26(vue)) return []
  const ignoresPeers = /^\s*(legacy-peer-deps|force)\s*=\s*true/m.test(readText(root, '.npmrc'))
  const overrides = manifestIn(root).overrides ?? {}
  const unmet = vue.requests.filter(
    (request) => asksForModernVue(request) && !installs(request) && !overridesVue(overrides, request.from),
  )
  if (ignoresPeers || !unmet.length) return []
  return [
    {
      title: 'A library for Vue 2.7 or 3 has no override',
      evidence: unmet.map(({ from, declared }) => `${nameAndVersion(from)} asks for vue ${declared!.spec}.`),
      effect: 'A plain "npm install" refuses that, or installs a second Vue.',
      edits: pin(app, 'vue', () => wantedVersion(app), [vue]),
      commands: [installCommand(app)],
      advice: aliasAdvice(app, unmet),
    },
  ]
}

/** For a library that cannot be read, since npm may have refused to install it. */
export function refusedInstallAdvice(app: App): string | undefined {
  const { dependencies, devDependencies, overrides } = manifestIn(app.project.root)
  if (app.project.manager.name !== 'npm' || overrides?.vue) return
  const spec = dependencies?.vue || devDependencies?.vue ? '$vue' : wantedVersion(app)
  const alias = linesOf(app).length ? '' : `, and alias "vue" to "${vueEntryOf(app)}" in your bundler`
  return (
    `If npm stops with ERESOLVE because a library asks for Vue 2.7 or 3, set "overrides": { "vue": "${spec}" } ` +
    `in package.json${alias}.`
  )
}

/** Such an app must alias `vue` to us. */
export function hasModernLibrary(app: App): boolean {
  return app.requests.some((request) => request.name === 'vue' && asksForModernVue(request))
}

function straysOf(app: App, name: string): Package[] {
  return installedAs(app, name).filter(({ manifest }) => manifest.version !== wantedVersion(app))
}

function alignVersion(app: App, name: string): Edit[] {
  const strays = straysOf(app, name)
  const isAlias = name !== 'vue' && !VUE_COMPANIONS.includes(name)
  return strays.length ? pin(app, name, () => (isAlias ? 'npm:vue@' : '') + wantedVersion(app), strays) : []
}

function asksForModernVue({ from, declared }: Request): boolean {
  return !from.isMember && !!declared && startsAboveVue26(declared.spec)
}

/** Whether an override of `vue` applies to a library: at the top, or under the name of one that leads to it. */
function overridesVue(overrides: Overrides, library: Package): boolean {
  const leaders = new Set([library])
  for (const { requests } of leaders) requests.forEach(({ from }) => leaders.add(from))
  const names = [...leaders].flatMap(({ requests }) => requests.map(({ name }) => name))
  return Object.entries(overrides).some(([key, value]) => {
    const name = key.replace(/(.)@.*/, '$1')
    return name === 'vue' || (names.includes(name) && typeof value === 'object' && overridesVue(value ?? {}, library))
  })
}

/** The one line of a tool sets that alias itself. */
function aliasAdvice(app: App, requests: Request[]): string | undefined {
  if (linesOf(app).length) return
  const libraries = [...new Set(requests.map(({ from }) => from.manifest.name))].join(', ')
  return `For ${libraries} to run on Vue 2.6, your bundler must also alias "vue" to "${vueEntryOf(app)}".`
}

/** By the name that we will have once the other remedies have been followed. */
function vueEntryOf(app: App): string {
  return `${namesToKeep(app)[0]}/vue`
}
