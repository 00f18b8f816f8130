// The remedy that leaves an app with one copy of us. npm and yarn install a folder for each
// name that a package is asked for by, so one copy takes one name as well as one version.

import { installCommand, pin, removeDependency, specOfOurs } from '../findings/edits'
import type { Edit, Finding } from '../findings/finding'
import { OURS, VCA, VUE_DEMI } from '../project/names'
import { copiesOf, installedAs, type App, type Package, type Request } from '../project/app'
import { isNuxtSite } from './nuxt'

export function keepOneCopy(app: App, strays: Package[]): Pick<Finding, 'edits' | 'commands' | 'advice'> {
  const requests = [...copiesOf(app, VCA), ...copiesOf(app, OURS)].flatMap((copy) => copy.requests)
  const [keptName, ...otherNames] = namesToKeep(app, requests)
  const dropped = requests.filter(({ name }) => name !== keptName && !otherNames.includes(name))

  const advice = [
    ...new Set(dropped.map(({ name }) => `Change your imports of "${name}" to "${keptName}".`)),
    ...otherNames.map(
      (name) => `Libraries ask for both names, so alias "${name}" to "${keptName}" in your bundler too.`,
    ),
  ]
  return {
    edits: [
      ...dropped.flatMap((request) => removeDependency(app, request)),
      ...[keptName, ...otherNames].flatMap((name) => pinOurs(app, name, strays)),
    ],
    commands: [installCommand(app)],
    advice: isNuxtSite(app) ? undefined : advice.join(' '),
  }
}

/** The names that libraries need, and else the one that the app is likeliest to import. */
function namesToKeep(app: App, requests: Request[]): string[] {
  const isAskedFor = (name: string): boolean => requests.some((request) => request.name === name)
  // A Nuxt site names us in its nuxt.config.js, and our module then maps both names to one copy.
  const isNeeded = (name: string): boolean =>
    requests.some((request) => request.name === name && (!request.from.isMember || isNuxtSite(app)))

  const needsVcaName = isNeeded(VCA) || (copiesOf(app, VUE_DEMI).length > 0 && !isNuxtSite(app))
  if (needsVcaName) return isNeeded(OURS) ? [VCA, OURS] : [VCA]
  return isNeeded(OURS) || (isAskedFor(OURS) && !isAskedFor(VCA)) ? [OURS] : [VCA]
}

function pinOurs(app: App, name: string, strays: Package[]): Edit[] {
  const specFor = specOfOurs(app)
  if (name === VCA) return pin(app, VCA, specFor, strays)
  if (installedAs(app, OURS).length < 2) return []
  return pin(app, OURS, (folder) => specFor(folder).replace(`npm:${OURS}@`, ''), strays)
}
