// Questions about what the app has installed.

import fs from 'node:fs'
import path from 'node:path'

/** The names that this package may be installed under. */
export const CORE_NAMES = ['vue2-composition', '@vue/composition-api']
/** The name of Nuxt's old package, under which the stand-in is installed. */
export const STAND_IN = '@nuxtjs/composition-api'
export const OUR_NAMES = [...CORE_NAMES, STAND_IN]

/** The plugin that gave Vue 2 a `<script setup>`, with Vue 2's conventions. */
export const OLD_SCRIPT_SETUP = 'unplugin-vue2-script-setup'

/** The folder that Node would load a package from. */
export function findPackage(name: string, from: string): string | undefined {
  const folder = path.join(from, 'node_modules', name)
  if (fs.existsSync(path.join(folder, 'package.json'))) return fs.realpathSync(folder)
  return path.dirname(from) === from ? undefined : findPackage(name, path.dirname(from))
}

/** Loads a package of the app, or one of its files, by its path. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
export const loadPackage = (place: string): any => require(place)

type Ranges = Record<string, string | undefined>

export interface Manifest {
  version?: string
  exports?: unknown
  dependencies?: Ranges
  devDependencies?: Ranges
  optionalDependencies?: Ranges
  peerDependencies?: Ranges
}

export interface InstalledPackage {
  name: string
  folder: string
  manifest: Manifest
}

export function readManifest(folder: string): Manifest {
  const file = path.join(folder, 'package.json')
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {}
}

function namesUsedBy({ dependencies, peerDependencies, optionalDependencies }: Manifest): string[] {
  return Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies })
}

/** Lists the packages that the app reaches, directly or through others, apart from ourselves. */
export function findInstalled(rootDir: string): InstalledPackage[] {
  const byFolder = new Map<string, InstalledPackage>()
  const addAll = (names: string[], from: string): void => {
    for (const name of names.filter((other) => !OUR_NAMES.includes(other))) {
      const folder = findPackage(name, from)
      if (folder && !byFolder.has(folder)) byFolder.set(folder, { name, folder, manifest: readManifest(folder) })
    }
  }
  const app = readManifest(rootDir)
  addAll([...namesUsedBy(app), ...Object.keys(app.devDependencies ?? {})], rootDir)
  // The loop also meets what it adds.
  for (const { folder, manifest } of byFolder.values()) addAll(namesUsedBy(manifest), folder)
  return [...byFolder.values()]
}

/** Gives the names, and those of the packages that reach one of them, directly or through others. */
export function withDependents(installed: InstalledPackage[], names: string[]): string[] {
  const reached = new Set(names)
  for (const used of reached) {
    for (const { name, manifest } of installed) if (namesUsedBy(manifest).includes(used)) reached.add(name)
  }
  return [...reached]
}

/** Gives the names, and those of the packages that they depend on, directly or through others. */
export function withDependencies(installed: InstalledPackage[], names: string[]): string[] {
  const reached = new Set(names)
  for (const user of reached) {
    for (const { manifest } of installed.filter(({ name }) => name === user)) {
      for (const used of Object.keys(manifest.dependencies ?? {})) reached.add(used)
    }
  }
  return [...reached]
}
