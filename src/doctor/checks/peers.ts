// pnpm and yarn 4 install a package once for each set of peers that it gets. So two members of a workspace that
// differ in vue-router have a copy of us each, and only one version of vue-router joins those.

import compare from 'semver/functions/compare'
import { override, setDependency } from '../findings/edits'
import type { Edit } from '../findings/finding'
import { installs, resolveFolder, resolveVersion, type App, type Package } from '../project/app'
import { declarationIn } from '../project/declarations'
import { OURS, VCA } from '../project/names'

/** Vue is left out, since a second Vue is a finding of its own. */
export function differingPeersOf(app: App, copies: Package[]): string[] {
  if (app.project.manager.name === 'npm' || app.project.manager.isYarn1) return []
  const names = new Set(copies.flatMap(({ manifest }) => Object.keys(manifest.peerDependencies ?? {})))
  const differs = (name: string): boolean => new Set(copies.map(({ folder }) => resolveVersion(name, folder))).size > 1
  return [...names].filter((name) => name !== 'vue' && differs(name))
}

/** Moves every user of ours to the newest version of a peer that one of them has, so that all apps agree on it. */
export function alignPeers(app: App, copies: Package[], name: string): Edit[] {
  const { project } = app
  const users = project.members.flatMap((folder) => {
    const ours = [VCA, OURS].find((ours) => declarationIn(project, folder, ours))
    const copy = ours && resolveFolder(ours, folder)
    return copy ? { folder, ours, version: resolveVersion(name, copy) } : []
  })
  const versions = [...users.map(({ version }) => version), ...copies.map(({ folder }) => resolveVersion(name, folder))]
  const newest = versions
    .flatMap((version) => version ?? [])
    .sort(compare)
    .pop()!

  const isLoaded = (folder: string): boolean => app.packages.some((found) => found.folder === folder)
  const members = users.filter(({ folder, version }) => version !== newest && (version || isLoaded(folder)))
  const libraries = app.requests
    .filter((request) => request.name === name && installs(request) && !request.from.isMember)
    .filter(({ found }) => found?.manifest.version !== newest)
    .map(({ from }) => from)
  return [
    ...members.map((member) => {
      const { field } =
        declarationIn(project, member.folder, name) ?? declarationIn(project, member.folder, member.ours)!
      return setDependency(app, member, name, newest, field)
    }),
    ...override(app, name, () => newest, libraries),
  ]
}
