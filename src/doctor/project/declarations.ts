// What the project's own files ask for. pnpm and yarn 4 let a package.json leave a version to a catalog.

import { readYaml, valueAt } from './files'
import { fieldOf, manifestIn, type DependencyField } from './manifest'
import type { Place } from './packageManager'
import type { Project } from './project'

export interface Declaration {
  field: DependencyField
  /** What the package.json says. */
  written: string
  /** What that asks for: the same, or the entry of a catalog. */
  spec: string
  catalog?: Place
}

export function readDeclaration(project: Project, name: string, field: DependencyField, written: string): Declaration {
  const [, catalogName] = /^catalog:(.*)/.exec(written) ?? []
  if (catalogName === undefined) return { field, written, spec: written }

  const file = project.manager.catalogFile
  const named = { file, keys: ['catalogs', catalogName || 'default'] }
  const isUnnamed = named.keys[1] === 'default' && entryAt(project, named, name) === undefined
  const catalog = isUnnamed ? { file, keys: ['catalog'] } : named
  return { field, written, spec: entryAt(project, catalog, name) ?? '*', catalog }
}

/** How a member asks for a package to be installed, if it does. */
export function declarationIn(project: Project, member: string, name: string): Declaration | undefined {
  const manifest = manifestIn(member)
  const field = fieldOf(manifest, name)
  return field && readDeclaration(project, name, field, String(manifest[field]![name]))
}

/** The text that a table of settings has for a name. */
export function entryAt({ root }: Project, { file, keys }: Place, name: string): string | undefined {
  const value = valueAt(file === 'package.json' ? manifestIn(root) : readYaml(root, file), [...keys, name])
  return value === undefined || typeof value === 'object' ? undefined : String(value)
}
