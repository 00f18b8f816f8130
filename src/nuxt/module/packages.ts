// Questions about what the app has installed.

import fs from 'node:fs'
import path from 'node:path'

/** The names that this package may be installed under. */
export const CORE_NAMES = ['vue2-composition', '@vue/composition-api']
/** The name of the old package, under which the stand-in is installed. */
export const STAND_IN = '@nuxtjs/composition-api'
export const OUR_NAMES = [...CORE_NAMES, STAND_IN]

/** The folder that Node would load a package from. */
export function findPackage(name: string, from: string): string | undefined {
  const folder = path.join(from, 'node_modules', name)
  if (fs.existsSync(path.join(folder, 'package.json'))) return fs.realpathSync(folder)
  return path.dirname(from) === from ? undefined : findPackage(name, path.dirname(from))
}

/**
 * What the server bundle requires to get the core. A name lets the built site move to another folder, so the
 * folder itself is the last resort.
 */
export function coreRequestFor(ownFolder: string, rootDir: string): string {
  const name = CORE_NAMES.find((candidate) => findPackage(candidate, rootDir) === ownFolder)
  if (name) return name
  const isInStandIn = CORE_NAMES.some((candidate) => findInStandIn(candidate, rootDir) === ownFolder)
  return isInStandIn ? `${STAND_IN}/core` : ownFolder
}

/** Finds a package that the stand-in has brought, also where the app itself cannot require it. */
export function findInStandIn(name: string, rootDir: string): string | undefined {
  const standIn = findPackage(STAND_IN, rootDir)
  return standIn && findPackage(name, standIn)
}

type Ranges = Record<string, string | undefined>

export interface Manifest {
  main?: string
  module?: string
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

function readManifest(folder: string): Manifest {
  const file = path.join(folder, 'package.json')
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {}
}

/** A host that installs no `devDependencies` will then lack this package when the site runs. */
export function isOnlyForDevelopment(rootDir: string): boolean {
  const { dependencies = {}, devDependencies = {} } = readManifest(rootDir)
  const listsUs = (ranges: Ranges): boolean => OUR_NAMES.some((name) => name in ranges)
  return listsUs(devDependencies) && !listsUs(dependencies)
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

/** For `build.transpile`, which tests both requests and paths. A string would match longer names too. */
export function patternOf(name: string): RegExp {
  const SLASH = '[\\\\/]'
  return new RegExp(`(^|${SLASH})${name.replace(/\./g, '\\.').replace('/', SLASH)}(${SLASH}|$)`)
}
