// How a site has installed this package.

import { CORE_NAMES, findPackage, OUR_NAMES, readManifest, STAND_IN } from '../../build/project/packages'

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

/** A host that installs no `devDependencies` will then lack this package when the site runs. */
export function isOnlyForDevelopment(rootDir: string): boolean {
  const { dependencies = {}, devDependencies = {} } = readManifest(rootDir)
  const listsUs = (ranges: object): boolean => OUR_NAMES.some((name) => name in ranges)
  return listsUs(devDependencies) && !listsUs(dependencies)
}

/** For `build.transpile`, which tests both requests and paths. A string would match longer names too. */
export function patternOf(name: string): RegExp {
  const SLASH = '[\\\\/]'
  return new RegExp(`(^|${SLASH})${name.replace(/\./g, '\\.').replace('/', SLASH)}(${SLASH}|$)`)
}
