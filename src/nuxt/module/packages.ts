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

function dependenciesOf(folder: string, fields: string[]): string[] {
  const file = path.join(folder, 'package.json')
  const manifest: Record<string, object | undefined> = fs.existsSync(file)
    ? JSON.parse(fs.readFileSync(file, 'utf8'))
    : {}
  return fields.flatMap((field) => Object.keys(manifest[field] ?? {}))
}

/** Names the installed packages that reach one of our names or vue-demi, directly or through others. */
export function findDependents(rootDir: string): string[] {
  const fields = ['dependencies', 'peerDependencies', 'optionalDependencies']
  const users = new Map<string, Set<string>>()
  const packages = new Map([[rootDir, '']])

  for (const [folder, name] of packages) {
    for (const dependency of dependenciesOf(folder, name ? fields : [...fields, 'devDependencies'])) {
      if (name) users.set(dependency, (users.get(dependency) ?? new Set<string>()).add(name))
      const found = !OUR_NAMES.includes(dependency) && findPackage(dependency, folder)
      if (found && !packages.has(found)) packages.set(found, dependency)
    }
  }

  const reached = new Set([...OUR_NAMES, 'vue-demi'])
  for (const name of reached) users.get(name)?.forEach((user) => reached.add(user))
  return [...reached].filter((name) => !OUR_NAMES.includes(name))
}
