// The other checks read what is installed, so what the app declares must be there.

import { installCommand } from '../findings/commands'
import { setDependency, specOfOurs } from '../findings/edits'
import { manifestPath, type Finding } from '../findings/finding'
import { OURS, PLUGIN_NAMES, VCA, VUE_COMPANIONS } from '../project/names'
import { copiesOf, installs, type App } from '../project/app'

const NEEDED = ['vue', ...VUE_COMPANIONS, ...PLUGIN_NAMES]

/** Whether the app has the Composition API as a plugin, ours or the old one, installed or only declared. */
export function usesPlugin(app: App): boolean {
  const isDeclared = app.requests.some((request) => installs(request) && PLUGIN_NAMES.includes(request.name))
  return isDeclared || PLUGIN_NAMES.some((name) => copiesOf(app, name).length > 0)
}

export function checkInstalled(app: App): Finding[] {
  const commands = [installCommand(app)]
  if (!usesPlugin(app)) {
    const edits = [setDependency(app, app.self, VCA, specOfOurs(app)(app.self.folder))]
    return [
      { title: `${OURS} is not installed`, evidence: [], effect: 'No package.json asks for it.', edits, commands },
    ]
  }
  // A production install leaves the development dependencies out, and with them the compiler.
  const missing = app.requests
    .filter((request) => request.from.isMember && installs(request) && !request.found && NEEDED.includes(request.name))
    .filter(({ name, declared }) => declared!.field === 'dependencies' || !VUE_COMPANIONS.includes(name))
  if (!missing.length) return []
  const evidence = missing.map(({ from, name }) => `${manifestPath(app, from)} asks for ${name}.`)
  return [
    { title: 'A dependency is not installed', evidence, effect: 'The other checks need it.', edits: [], commands },
  ]
}
