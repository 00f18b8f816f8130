// What an app can load: the installed packages that its dependencies lead to, found as Node finds them.
// Reading the folders, and not a lock file, serves every package manager and shows what is really there.

import fs from 'node:fs'
import path from 'node:path'
import { NUXT_STAND_IN, OLD_NUXT_PACKAGE, PLUGIN_NAMES, SELF_CONTAINED_TOOLS, VUE_COMPANIONS, VUE_DEMI } from './names'
import { readConfigs, type Config } from './configs'
import { readDeclaration, type Declaration } from './declarations'
import { foldersUpFrom } from './files'
import { DEPENDENCY_FIELDS, hasManifest, readManifest, type Manifest } from './manifest'
import type { Project } from './project'

export interface Package {
  /** Its real path, so that two links to one folder are one package. */
  folder: string
  manifest: Manifest
  /** Whether it is one of the project's own, whose package.json the user can edit. */
  isMember: boolean
  /** What leads to it. The first is on a shortest path from the app. */
  requests: Request[]
}

/** One package's use of another. */
export interface Request {
  from: Package
  /** The name that is asked for. Under an alias it differs from the name of what is found. */
  name: string
  /** Where and how it is declared. A package can also load what merely lies in its node_modules. */
  declared?: Declaration
  found?: Package
}

/** One of the project's own packages, with all that it can load. */
export interface App {
  project: Project
  self: Package
  packages: Package[]
  requests: Request[]
  /** The files that set up its tools. */
  configs: Config[]
}

const NAMES_OF_INTEREST = ['vue', VUE_DEMI, ...VUE_COMPANIONS, ...PLUGIN_NAMES]

/** The folder that Node would load a package from. */
export function resolveFolder(name: string, from: string): string | undefined {
  const folder = foldersUpFrom(from)
    .map((parent) => path.join(parent, 'node_modules', name))
    .find(hasManifest)
  return folder && fs.realpathSync(folder)
}

/** The version that Node would load. */
export function resolveVersion(name: string, from: string): string | undefined {
  const folder = resolveFolder(name, from)
  return folder && readManifest(folder).version
}

export function readApp(project: Project, folder: string): App {
  const packages = new Map<string, Package>()
  const requests: Request[] = []

  function packageAt(folder: string): Package {
    if (!packages.has(folder)) {
      const isMember = project.members.includes(folder)
      packages.set(folder, { folder, manifest: readManifest(folder), isMember, requests: [] })
    }
    return packages.get(folder)!
  }

  const self = packageAt(folder)
  // The loop also reaches the packages that it adds, so the search is breadth first.
  for (const from of packages.values()) {
    const own = declaredBy(from, project, from === self)
    const inherited = from === self ? inheritedBy(self, project) : []
    for (const request of distinctByName([...own, ...inherited, ...nestedIn(from, project)])) {
      const found = resolveFolder(request.name, from.folder)
      request.found = found ? packageAt(found) : undefined
      request.found?.requests.push(request)
      requests.push(request)
    }
  }
  return { project, self, packages: [...packages.values()], requests, configs: readConfigs(folder) }
}

function declaredBy(from: Package, project: Project, isApp: boolean): Request[] {
  return DEPENDENCY_FIELDS.filter((field) => isApp || field !== 'devDependencies')
    .flatMap((field) =>
      Object.entries(from.manifest[field] ?? {}).map(([name, spec]) => ({
        from,
        name,
        declared: readDeclaration(project, name, field, String(spec)),
      })),
    )
    .filter(({ name }) => !SELF_CONTAINED_TOOLS.includes(name))
}

/** A member of a workspace can also load what the root declares, and often gets its Vue that way. */
function inheritedBy(member: Package, project: Project): Request[] {
  const { root } = project
  if (member.folder === root || !hasManifest(root)) return []
  const rootPackage = { folder: root, manifest: readManifest(root), isMember: true, requests: [] }
  return declaredBy(rootPackage, project, true).filter(({ name }) => NAMES_OF_INTEREST.includes(name))
}

/** Undeclared packages in a node_modules of its own. That of a workspace's root holds every member's, so it is left out. */
function nestedIn(from: Package, { root, members }: Project): Request[] {
  if (from.folder === root && members.length > 1) return []
  const isNested = (name: string): boolean => hasManifest(path.join(from.folder, 'node_modules', name))
  // yarn 4 puts a copy of an aliased package inside that package, in case it imports itself by its own name.
  const others = NAMES_OF_INTEREST.filter((name) => name !== from.manifest.name)
  return others.filter(isNested).map((name) => ({ from, name }))
}

function distinctByName(requests: Request[]): Request[] {
  return requests.filter((request, index) => requests.findIndex(({ name }) => name === request.name) === index)
}

/** The packages that are loaded by a name, whatever their own. */
export function installedAs(app: App, name: string): Package[] {
  return app.packages.filter(({ requests }) => requests.some((request) => request.name === name))
}

/** The packages that have a name, whatever they are loaded by. */
export function copiesOf(app: App, name: string): Package[] {
  return app.packages.filter((found) => found.manifest.name === name && found !== app.self)
}

/** What the app's own files get for a name. */
export function resolvedBy(app: App, name: string): Package | undefined {
  const folder = resolveFolder(name, app.self.folder)
  return app.packages.find((found) => found.folder === folder)
}

export function isNuxtSite(app: App): boolean {
  return ['nuxt', 'nuxt-edge', NUXT_STAND_IN, OLD_NUXT_PACKAGE].some((name) => copiesOf(app, name).length > 0)
}

/** Whether a request installs its package. A peer only uses what another has installed. */
export function installs({ declared }: Request): boolean {
  return !!declared && declared.field !== 'peerDependencies'
}
