// The edits that make a name resolve to one package throughout a project.

import path from 'node:path'
import { manifestPath, type Edit } from './finding'
import { OURS, VCA } from '../project/names'
import { copiesOf, installs, type App, type Package, type Request } from '../project/app'
import { relativePath } from '../project/files'
import { hasManifest, readManifest, type DependencyField, type Manifest } from '../project/manifest'

/** What to install, as a package.json in a given folder would write it. It matters for a path. */
export type SpecFor = (folder: string) => string

/** How this project installs us under vca's name: from the tarball or URL that it uses already, or from the registry. */
export function specOfOurs(app: App): SpecFor {
  const copies = copiesOf(app, OURS)
  const own = copies.flatMap(({ requests }) => requests).find((request) => request.from.isMember && installs(request))
  const spec = own?.declared!.spec ?? `^${copies[0]?.manifest.version ?? __VERSION__}`
  const [, protocol, file] = /^(file:|link:|(?=\.))(.*)/.exec(spec) ?? []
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

  return [
    ...own.flatMap((request) => redeclare(app, request, specFor(request.from.folder))),
    ...(own.length || libraries.length ? [] : [setDependency(app, app.self, name, specFor(app.self.folder))]),
    ...developed.map((member) => setDependency(app, member, name, specFor(member.folder), 'devDependencies')),
    ...(libraries.length ? override(app, name, specFor, libraries) : []),
  ]
}

export function setDependency(
  app: App,
  member: Package,
  name: string,
  value: string,
  field: DependencyField = 'dependencies',
): Edit {
  return { file: manifestPath(app, member), keys: [field], name, value }
}

function redeclare(app: App, { from, name, declared }: Request, value: string): Edit[] {
  if (!declared || declared.spec === value) return []
  return [setDependency(app, from, name, value, declared.field)]
}

export function removeDependency(app: App, { from, name, declared }: Request): Edit {
  return { ...setDependency(app, from, name, declared!.spec, declared!.field), isRemoval: true }
}

function override(app: App, name: string, specFor: SpecFor, libraries: Package[]): Edit[] {
  const { root, manager } = app.project
  const edit = { ...manager.overrides, name, value: specFor(root) }
  // npm takes a path in an override to start from the library, so each library needs its own.
  const variesByLibrary = manager.name === 'npm' && specFor(libraries[0].folder) !== edit.value
  if (variesByLibrary || isWantedElsewhere(app, name, specFor)) {
    return libraries.map(({ folder, requests }) => {
      const library = requests[0].name
      if (manager.name === 'npm') return { ...edit, keys: [...edit.keys, library], value: specFor(folder) }
      return { ...edit, name: manager.name === 'yarn' ? `**/${library}/${name}` : `${library}>${name}` }
    })
  }
  // npm refuses an override that differs from the root's own dependency. `$name` stands for that dependency.
  return manager.name === 'npm' && specIn(root, name) ? [{ ...edit, value: `$${name}` }] : [edit]
}

/** Whether a member that this app does not load asks for something else, as an app on Vue 3 does. */
function isWantedElsewhere({ project, requests }: App, name: string, specFor: SpecFor): boolean {
  const others = project.members.filter((folder) => !requests.some(({ from }) => from.folder === folder))
  return others.some((folder) => ![undefined, specFor(folder)].includes(specIn(folder, name)))
}

function specIn(folder: string, name: string): string | undefined {
  const { dependencies, devDependencies }: Manifest = hasManifest(folder) ? readManifest(folder) : {}
  return dependencies?.[name] ?? devDependencies?.[name]
}
