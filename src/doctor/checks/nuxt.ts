// Under the old Nuxt package's name, a site must have our stand-in. Our module needs Nuxt's own webpack.

import { commandsToReplaceApi, installCommand } from '../findings/commands'
import { pin, removeDependency } from '../findings/edits'
import { describe, manifestPath, type Finding } from '../findings/finding'
import { NUXT_STAND_IN, NUXT_VITE, OLD_NUXT_PACKAGE, OURS, VCA } from '../project/names'
import { copiesOf, installedAs, installs, type App, type Package } from '../project/app'

export function checkNuxtPackage(app: App): Finding[] {
  const misplaced = installedAs(app, OLD_NUXT_PACKAGE).filter(({ manifest }) => manifest.name === OURS)
  return [
    ...replace(app, copiesOf(app, OLD_NUXT_PACKAGE), {
      title: `The old ${OLD_NUXT_PACKAGE} is installed`,
      effect: `It is built on the real ${VCA}. Its stand-in, ${NUXT_STAND_IN}, takes its place with no other change.`,
    }),
    ...replace(app, misplaced, {
      title: `${OURS} is installed as ${OLD_NUXT_PACKAGE}`,
      effect: `Its root has no Nuxt API. The package to install under that name is ${NUXT_STAND_IN}.`,
    }),
  ]
}

export function checkNuxtVite(app: App): Finding[] {
  const requests = app.requests.filter((request) => request.name === NUXT_VITE && request.from === app.self)
  return requests.filter(installs).map((request) => ({
    title: `${NUXT_VITE} is not supported`,
    evidence: [`${manifestPath(app, app.self)} asks for it.`],
    effect: `The Nuxt module of ${OURS} works through webpack, so it refuses to start beside ${NUXT_VITE}.`,
    edits: [removeDependency(app, request)],
    commands: [installCommand(app)],
    advice: `Also take "${NUXT_VITE}" out of buildModules in nuxt.config.js.`,
  }))
}

function replace(app: App, strays: Package[], { title, effect }: { title: string; effect: string }): Finding[] {
  if (!strays.length) return []
  const [standIn] = copiesOf(app, NUXT_STAND_IN)
  const own = standIn?.requests.find(({ from, name }) => from.isMember && name === OLD_NUXT_PACKAGE)
  const spec = own?.declared?.spec ?? `npm:${NUXT_STAND_IN}@^${__VERSION__}`
  return [
    {
      title,
      evidence: strays.map((stray) => describe(app, stray)),
      effect,
      edits: pin(app, OLD_NUXT_PACKAGE, () => spec, strays),
      commands: commandsToReplaceApi(app, strays),
    },
  ]
}
