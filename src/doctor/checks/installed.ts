// The other checks read what is installed, so what the app declares must be there.

import { installCommand, vueDemiCommands } from '../findings/commands'
import { setDependency, specOfOurs } from '../findings/edits'
import { manifestPath, type Finding } from '../findings/finding'
import { OURS, PLUGIN_NAMES, VCA, VUE_COMPANIONS } from '../project/names'
import { copiesOf, installs, type App, type Request } from '../project/app'
import { refusedInstallAdvice } from './vue'

const NEEDED = ['vue', ...VUE_COMPANIONS, ...PLUGIN_NAMES]

/** Whether the app has the Composition API as a plugin, ours or the old one, installed or only declared. */
export function usesPlugin(app: App): boolean {
  const isDeclared = app.requests.some((request) => installs(request) && PLUGIN_NAMES.includes(request.name))
  return isDeclared || PLUGIN_NAMES.some((name) => copiesOf(app, name).length > 0)
}

export function checkInstalled(app: App): Finding[] {
  if (!usesPlugin(app)) {
    const commands = [installCommand(app), ...vueDemiCommands(app)]
    const edits = [setDependency(app, app.self, VCA, specOfOurs(app)(app.self.folder))]
    return [
      { title: `${OURS} is not installed`, evidence: [], effect: 'No package.json asks for it.', edits, commands },
    ]
  }
  // A production install leaves the development dependencies out, and with them the compiler.
  const missing = app.requests
    .filter((request) => request.from.isMember && installs(request) && !request.found && NEEDED.includes(request.name))
    .filter(({ name, declared }) => declared!.field === 'dependencies' || !VUE_COMPANIONS.includes(name))
  return reportMissing(app, missing, { title: 'A dependency is not installed', effect: 'The other checks need it.' })
}

/** The likeliest cause is an install that npm refused, since the library asks for a newer Vue. */
export function checkLibrariesInstalled(app: App): Finding[] {
  const missing = app.requests.filter(
    ({ from, name, declared, found }) =>
      from.isMember && declared?.field === 'dependencies' && !found && !from.manifest.optionalDependencies?.[name],
  )
  return reportMissing(app, missing, {
    title: 'A library is not installed',
    effect: 'The doctor cannot tell what it brings, or which Vue it asks for.',
    advice: refusedInstallAdvice(app),
  })
}

function reportMissing(app: App, missing: Request[], words: Pick<Finding, 'title' | 'effect' | 'advice'>): Finding[] {
  if (!missing.length) return []
  const evidence = missing.map(({ from, name }) => `${manifestPath(app, from)} asks for ${name}.`)
  return [{ ...words, evidence, edits: [], commands: [installCommand(app)] }]
}
