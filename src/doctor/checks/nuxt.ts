// Under the old Nuxt package's name, a site must have our stand-in.

import { commandsToReplace } from '../findings/commands'
import { pin } from '../findings/edits'
import { describe, type Finding } from '../findings/finding'
import { NUXT_STAND_IN, OLD_NUXT_PACKAGE, OURS, VCA } from '../project/names'
import { copiesOf, installedAs, type App, type Package } from '../project/app'

export function isNuxtSite(app: App): boolean {
  return ['nuxt', 'nuxt-edge', NUXT_STAND_IN].some((name) => copiesOf(app, name).length > 0)
}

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
      commands: commandsToReplace(app, strays),
    },
  ]
}
