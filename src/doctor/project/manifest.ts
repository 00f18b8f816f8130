import fs from 'node:fs'
import path from 'node:path'
import { ProjectError, readText } from './files'

export const DEPENDENCY_FIELDS = [
  'dependencies',
  'devDependencies',
  'optionalDependencies',
  'peerDependencies',
] as const
export type DependencyField = (typeof DEPENDENCY_FIELDS)[number]

/** npm's `overrides`, which nest to name the package that one applies under. */
export interface Overrides {
  [name: string]: string | Overrides
}

/** What the doctor reads of a package.json. */
export interface Manifest extends Partial<Record<DependencyField, Record<string, string>>> {
  name?: string
  version?: string
  scripts?: Record<string, string>
  workspaces?: string[] | { packages?: string[] }
  packageManager?: string
  overrides?: Overrides
}

/** A folder's package.json, or an empty one. The root of a pnpm workspace needs none. */
export function manifestIn(folder: string): Manifest {
  return hasManifest(folder) ? readManifest(folder) : {}
}

/** The field by which a package.json installs a name. */
export function fieldOf(manifest: Manifest, name: string): DependencyField | undefined {
  return DEPENDENCY_FIELDS.find((field) => field !== 'peerDependencies' && manifest[field]?.[name] !== undefined)
}

export function hasManifest(folder: string): boolean {
  return fs.existsSync(path.join(folder, 'package.json'))
}

export function readManifest(folder: string): Manifest {
  const file = path.join(folder, 'package.json')
  const text = readText(file)
  let manifest: unknown
  try {
    manifest = JSON.parse(text)
  } catch (error) {
    throw new ProjectError(`${file} is not valid JSON: ${(error as Error).message}`)
  }
  if (typeof manifest !== 'object' || !manifest) throw new ProjectError(`${file} does not hold an object.`)
  return manifest
}
