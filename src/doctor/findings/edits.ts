// The edits that make a name resolve to one package throughout a project.

import path from 'node:path'
import { manifestPath, type Edit } from './finding'
import { OURS, PLUGIN_NAMES, VCA } from '../project/names'
import { copiesOf, installs, type App, type Package, type Request } from '../project/app'
import { declarationIn, entryAt } from '../project/declarations'
import { relativePath } from '../project/files'
import type { DependencyField } from '../project/manifest'

/** What to install, as a package.json in a given folder would write it. It matters for a path. */
export type SpecFor = (folder: string) => string

/** How this project installs us under vca's name: from the tarball or URL that it uses already, or from the registry. */
export function specOfOurs(app: App): SpecFor {
  const copies = copiesOf(app, OURS)
  const own = copies.flatMap(({ requests }) => requests).find((request) => request.from.isMember && installs(request))
  const spec =
    own?.declared!.spec.replace(/^npm:(?=[\d^~<>=*])/, '') ?? `^${copies[0]?.manifest.version ?? __VERSION__}`
  const [, protocol, file] = /^(file:|link:|portal:|(?=\.))(.*)/.exec(spec) ?? []
  if (own && file && !path.isAbsolute(file)) {
    return (folder) => (protocol || 'file:') + relativePath(folder, path.resolve(own.from.folder, file))
  }
  const isBareRange = !/[:/]/.test(spec)
  if (!isBareRange) return () => spec
  // Under vca's name, a bare range asks for vca, and only an override has put us there.
  return () => `npm:${OURS}@${own?.name === VCA ? `^${own.found!.manifest.version}` : spec}`
}

/** Makes the project's own packages ask for a spec, and overrides the libraries that get one of `strays` instead. */
export function pin(app: App, name: string, specFor: SpecFor, strays: Package[]): Edit[] {
  const requests = app.requests.filter((request) => request.name === name)
  const own = requests.filter((request) => request.from.isMember && installs(request))
  const astray = requests.filter(({ declared, found }) => declared && found && strays.includes(found))
  // npm holds a library to its peers too.
  const libraries = astray
    .filter((request) => !request.from.isMember && (installs(request) || app.project.manager.name === 'npm'))
    .map(({ from }) => from)
  // A member whose peer is astray has a copy of its own, for its development.
  const developed = astray
    .map(({ from }) => from)
    .filter((from) => from.isMember && from !== app.self && from.manifest.devDependencies?.[name])

  // pnpm goes on meeting a peer with the copy that it has, until the app brings another.
  const meetsPeers = app.project.manager.name === 'pnpm' && !astray.every(installs)
  const needsOwn = !own.length && (!libraries.length || meetsPeers)

  return [
    ...own.flatMap((request) => redeclare(app, request, specFor(request.from.folder))),
    ...(needsOwn ? [setDependency(app, app.self, name, specFor(app.self.folder))] : []),
    ...developed.map((member) => setDependency(app, member, name, specFor(member.folder), 'devDependencies')),
    ...override(app, name, specFor, libraries),
  ]
}

export function setDependency(
  app: App,
  member: Pick<Package, 'folder'>,
  name: string,
  value: string,
  field: DependencyField = 'dependencies',
): Edit {
  return { file: manifestPath(app, member), keys: [field], name, value }
}

/** A version that a catalog holds is changed there, unless a member that does not use us would get it too. */
function redeclare(app: App, { from, name, declared }: Request, value: string): Edit[] {
  if (!declared || declared.spec === value) return []
  const { catalog, written, field } = declared
  const sharesEntry = (member: string): boolean => declarationIn(app.project, member, name)?.written === written
  const usesUs = (member: string): boolean => PLUGIN_NAMES.some((ours) => declarationIn(app.project, member, ours))
  // A catalog takes no path.
  const fitsCatalog = !/^(file|link|portal):/.test(value) && outsidersOf(app).filter(sharesEntry).every(usesUs)
  return [catalog && fitsCatalog ? { ...catalog, name, value } : setDependency(app, from, name, value, field)]
}

export function removeDependency(app: App, { from, name, declared }: Request): Edit {
  return { ...setDependency(app, from, name, declared!.written, declared!.field), isRemoval: true }
}

/** Gives libraries a spec. An override that the project has already would undo any other edit, so it changes too. */
export function override(app: App, name: string, specFor: SpecFor, libraries: Package[]): Edit[] {
  const { project } = app
  const { root, manager } = project
  // npm refuses an override that differs from the root's own dependency. `$name` stands for that dependency.
  const isByReference = manager.name === 'npm' && declarationIn(project, root, name)
  const general = { ...manager.overrides, name, value: isByReference ? `$${name}` : specFor(root) }

  const existing = [name, `**/${name}`].filter((key) => entryAt(project, manager.overrides, key) !== undefined)
  const corrections = existing
    .filter((key) => ![specFor(root), `$${name}`].includes(entryAt(project, manager.overrides, key)!))
    .map((key) => ({ ...general, name: key }))

  // npm takes a path in an override to start from the library, so each library needs its own.
  const variesByLibrary = manager.name === 'npm' && libraries.some(({ folder }) => specFor(folder) !== specFor(root))
  if (variesByLibrary || isWantedElsewhere(app, name, specFor)) {
    return [...corrections, ...libraries.map((library) => overrideUnder(app, library, name, specFor))]
  }
  return libraries.length && !corrections.length ? [general] : corrections
}

function overrideUnder({ project }: App, library: Package, name: string, specFor: SpecFor): Edit {
  const { name: manager, isYarn1, overrides } = project.manager
  const askedFor = library.requests[0].name
  if (manager === 'npm')
    return { ...overrides, keys: [...overrides.keys, askedFor], name, value: specFor(library.folder) }
  const prefix = isYarn1 ? `**/${askedFor}/` : library.manifest.name + (manager === 'yarn' ? '/' : '>')
  return { ...overrides, name: prefix + name, value: specFor(project.root) }
}

/** The members that this app does not load. */
function outsidersOf({ project, requests }: App): string[] {
  return project.members.filter((member) => !requests.some(({ from }) => from.folder === member))
}

/** Whether another member asks for something else, as an app on Vue 3 does. */
function isWantedElsewhere(app: App, name: string, specFor: SpecFor): boolean {
  return outsidersOf(app).some((member) => {
    const declared = declarationIn(app.project, member, name)
    return declared && declared.spec !== specFor(member)
  })
}
