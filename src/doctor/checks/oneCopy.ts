// The remedy that leaves an app with one copy of us. npm and yarn install a folder for each
// name that a package is asked for by, so one copy takes one name as well as one version.

import { commandsToReplaceApi } from '../findings/commands'
import { setDependency, pin, removeDependency, specOfOurs, type SpecFor } from '../findings/edits'
import { pathOf, type Edit, type Finding } from '../findings/finding'
import { OURS, VCA, VUE_DEMI } from '../project/names'
import { copiesOf, installedAs, isNuxtSite, type App, type Package, type Request } from '../project/app'
import { mentions } from '../project/configs'
import { isSwitchedOnPurpose } from '../project/vueDemi'

export function keepOneCopy(app: App, strays: Package[]): Pick<Finding, 'edits' | 'commands' | 'advice'> {
  const [keptName, ...otherNames] = namesToKeep(app)
  const dropped = requestsForPlugin(app).filter(({ name }) => name !== keptName && !otherNames.includes(name))

  const advice = [
    ...new Set(dropped.map(({ name }) => renameAdvice(app, name, keptName))),
    ...otherNames.map(
      (name) => `Libraries ask for both names, so alias "${name}" to "${keptName}" in your bundler too.`,
    ),
  ]
  return {
    edits: [
      ...dropped.flatMap((request) => rename(app, request, keptName)),
      ...[keptName, ...otherNames].flatMap((name) => pinOurs(app, name, strays)),
    ],
    commands: commandsToReplaceApi(app, strays),
    advice: isNuxtSite(app) ? undefined : advice.join(' '),
  }
}

function requestsForPlugin(app: App): Request[] {
  return [...copiesOf(app, VCA), ...copiesOf(app, OURS)].flatMap((copy) => copy.requests)
}

function renameAdvice(app: App, from: string, to: string): string {
  const files = app.configs.filter((config) => mentions(config, from)).map(({ file }) => pathOf(app, file))
  return (
    `Change your imports of "${from}" to "${to}". Do the same in your bundler's aliases, such as "${from}/vue", ` +
    `and in the settings of your tests and of TypeScript${files.length ? `: the name is in ${files.join(', ')}` : ''}.`
  )
}

/** The names that libraries need, and else the one that the app is likeliest to import. The first is the app's. */
export function namesToKeep(app: App): string[] {
  const requests = requestsForPlugin(app)
  const isAskedFor = (name: string): boolean => requests.some((request) => request.name === name)
  // A Nuxt site names us in its nuxt.config.js, and our module then maps both names to one copy.
  const isNeeded = (name: string): boolean =>
    requests.some((request) => request.name === name && (!request.from.isMember || isNuxtSite(app)))

  const importsVca = (demi: Package): boolean => !isSwitchedOnPurpose(app, demi)
  const needsVcaName = isNeeded(VCA) || (copiesOf(app, VUE_DEMI).some(importsVca) && !isNuxtSite(app))
  if (needsVcaName) return isNeeded(OURS) ? [VCA, OURS] : [VCA]
  return isNeeded(OURS) || (isAskedFor(OURS) && !isAskedFor(VCA)) ? [OURS] : [VCA]
}

function rename(app: App, request: Request, name: string): Edit[] {
  const { from, declared } = request
  if (!from.isMember || !declared) return []
  const isDeclaredToo = app.requests.some((other) => other.from === from && other.name === name && other.declared)
  const additions = isDeclaredToo
    ? []
    : [setDependency(app, from, name, specUnder(app, name)(from.folder), declared.field)]
  return [removeDependency(app, request), ...additions]
}

function specUnder(app: App, name: string): SpecFor {
  const aliased = specOfOurs(app)
  return name === VCA ? aliased : (folder) => aliased(folder).replace(`npm:${OURS}@`, '')
}

function pinOurs(app: App, name: string, strays: Package[]): Edit[] {
  const isSettled = name === OURS && installedAs(app, OURS).length < 2
  return isSettled ? [] : pin(app, name, specUnder(app, name), strays)
}
