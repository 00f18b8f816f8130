// Which package manager a project uses, and how that one spells things.

import fs from 'node:fs'
import path from 'node:path'
import { readText } from './files'
import { hasManifest, readManifest } from './manifest'

export type ManagerName = 'npm' | 'yarn' | 'pnpm'

export interface PackageManager {
  name: ManagerName
  /** The file at the root that holds the overrides, and the keys that lead to them. */
  overrides: { file: string; keys: string[] }
}

/** What each leaves in the folder that it has installed. */
const INSTALL_MARKS: Record<ManagerName, string> = {
  npm: 'node_modules/.package-lock.json',
  yarn: 'node_modules/.yarn-integrity',
  pnpm: 'node_modules/.modules.yaml',
}
const LOCK_FILES: Record<ManagerName, string> = { npm: 'package-lock.json', yarn: 'yarn.lock', pnpm: 'pnpm-lock.yaml' }
const NAMES = Object.keys(LOCK_FILES) as ManagerName[]

export function detectPackageManager(root: string): PackageManager {
  const name = lastToWrite(root, INSTALL_MARKS) ?? declaredIn(root) ?? lastToWrite(root, LOCK_FILES) ?? 'npm'
  return { name, overrides: overridesOf(name, root) }
}

/** A project that has changed its package manager may hold the files of both. */
function lastToWrite(root: string, files: Record<ManagerName, string>): ManagerName | undefined {
  const fileOf = (name: ManagerName): string => path.join(root, files[name])
  const timeOf = (name: ManagerName): number => fs.statSync(fileOf(name)).mtimeMs
  return NAMES.filter((name) => fs.existsSync(fileOf(name))).sort((a, b) => timeOf(b) - timeOf(a))[0]
}

function declaredIn(root: string): ManagerName | undefined {
  const declared = hasManifest(root) && readManifest(root).packageManager
  return NAMES.find((name) => String(declared).startsWith(`${name}@`))
}

function overridesOf(name: ManagerName, root: string): PackageManager['overrides'] {
  if (name === 'npm') return { file: 'package.json', keys: ['overrides'] }
  if (name === 'yarn') return { file: 'package.json', keys: ['resolutions'] }
  // pnpm 10 reads them from either file, but not from both. pnpm 11 no longer reads package.json.
  const [, major] = /packageManager\W+pnpm@(\d+)/.exec(readText(root, INSTALL_MARKS.pnpm)) ?? []
  const usesYaml = Number(major) >= 11 || /^overrides:/m.test(readText(root, 'pnpm-workspace.yaml'))
  return usesYaml
    ? { file: 'pnpm-workspace.yaml', keys: ['overrides'] }
    : { file: 'package.json', keys: ['pnpm', 'overrides'] }
}
