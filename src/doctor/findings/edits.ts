// The edits that make a name resolve to one package throughout a project.

import path from 'node:path'
import { manifestPath, type Edit } from './finding'
import { OURS, VCA } from '../project/names'
import { copiesOf, installs, type App, type Package, type Request } from '../project/app'
import { relativePath } from '../project/files'
import { hasManifest, readManifest } from '../project/manifest'

/** What to install, as a package.json in a given folder would write it. It matters for a path. */
export type SpecFor = (folder: string) => string

export function installCommand(app: App): string {
  return `${app.project.manager.name} install`
}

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

/** Makes the project's own packages ask for a spec, and overrides the libraries among `strays`, which get something else. */
export function pin(app: App, name: string, specFor: SpecFor, strays: Package[]): Edit[] {
  const requests = app.requests.filter((request) => request.name === name)
  const ownEdits = requests
    .filter((request) => request.from.isMember && installs(request))
    .flatMap((request) => redeclare(app, request, specFor(request.from.folder)))
  const astray = requests.filter(({ declared, found }) => declared && found && strays.includes(found))
  const libraries = astray.filter(({ from }) => !from.isMember)
  const isDeclared = requests.some((request) => request.from.isMember && installs(request))
  const additions = isDeclared ? [] : [addDependency(app, app.self, name, specFor(app.self.folder))]
  // A member whose peer is astray has a copy of its own for development.
  const developmentEdits = astray
    .filter(({ from }) => from.isMember && from !== app.self && from.manifest.devDependencies?.[name])
    .map(({ from }) => ({
      file: manifestPath(app, from),
      keys: ['devDependencies'],
      name,
      value: specFor(from.folder),
    }))
  const needsOverride = libraries.some((request) => installs(request) || app.project.manager.name === 'npm')
  return [...ownEdits, ...additions, ...developmentEdits, ...(needsOverride ? override(app, name, specFor) : [])]
}

export function addDependency(app: App, member: Package, name: string, value: string): Edit {
  return { file: manifestPath(app, member), keys: ['dependencies'], name, value }
}

function redeclare(app: App, { from, name, declared }: Request, value: string): Edit[] {
  if (!declared || declared.spec === value) return []
  return [{ file: manifestPath(app, from), keys: [declared.field], name, value }]
}

export function removeDependency(app: App, { from, name, declared }: Request): Edit[] {
  if (!declared || !from.isMember) return []
  return [{ file: manifestPath(app, from), keys: [declared.field], name, value: declared.spec, isRemoval: true }]
}

function override({ project, self }: App, name: string, specFor: SpecFor): Edit[] {
  const { root, manager } = project
  const edit = { ...manager.overrides, name, value: specFor(root) }
  if (manager.name !== 'npm') return [edit]

  // npm refuses an override that differs from the root's own dependency. `$name` stands for that dependency.
  const manifest = hasManifest(root) ? readManifest(root) : {}
  const field = (['dependencies', 'devDependencies'] as const).find((field) => manifest[field]?.[name])
  const reference = { ...edit, value: `$${name}` }
  if (self.folder === root) return [reference]
  if (!field) return [edit]
  return manifest[field]![name] === edit.value ? [reference] : [{ ...edit, keys: [field] }, reference]
}
