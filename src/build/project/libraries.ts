// Finds the installed libraries that are made for Vue 3, for the tools that must be given a list.

import { withDependencies, withDependents, type InstalledPackage } from './packages'

/** Vue's own packages, and the helpers that Babel's output imports, must not go through Babel. */
const NEVER_TRANSPILED = /^(vue|@vue\/(compiler|runtime|server)-.*|core-js.*|@babel\/.*|regenerator-runtime)$/

function acceptsVue3({ manifest }: InstalledPackage): boolean {
  const range = manifest.peerDependencies?.vue ?? ''
  return /(^|[^\d.<])3(?!\d)|>=?\s*2\.7|\^2\.7/.test(range)
}

/** Gives those libraries and the `requested` ones, with what they depend on, and what depends on the former. */
export function findLibraries(installed: InstalledPackage[], requested: string[] = []): InstalledPackage[] {
  const forVue3 = installed.filter(acceptsVue3).map(({ name }) => name)
  const usable = installed.filter(({ name }) => !NEVER_TRANSPILED.test(name))
  const names = withDependents(usable, forVue3).concat(withDependencies(usable, [...forVue3, ...requested]))
  return usable.filter(({ name }) => names.includes(name))
}
