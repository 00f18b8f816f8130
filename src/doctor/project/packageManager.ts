// Which package manager a project uses, and where that one keeps its settings.

import fs from 'node:fs'
import path from 'node:path'
import { readText, readYaml } from './files'
import { manifestIn } from './manifest'

export type ManagerName = 'npm' | 'yarn' | 'pnpm'

/** A file, relative to the project's root, and the keys that lead to a table in it. */
export interface Place {
  file: string
  keys: string[]
}

export interface PackageManager {
  name: ManagerName
  /** yarn 2 and later spell some things differently. */
  isYarn1: boolean
  overrides: Place
  /** The file that a spec such as `catalog:` refers to. */
  catalogFile: string
}

type FilesOfManagers = Record<string, ManagerName>

const PNPM_MARK = 'node_modules/.modules.yaml'
const PNPM_SETTINGS = 'pnpm-workspace.yaml'

/** What each leaves in the folder that it has installed. */
const INSTALL_MARKS: FilesOfManagers = {
  'node_modules/.package-lock.json': 'npm',
  'node_modules/.yarn-integrity': 'yarn',
  'node_modules/.yarn-state.yml': 'yarn',
  [PNPM_MARK]: 'pnpm',
}
const LOCK_FILES: FilesOfManagers = {
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
  'yarn.lock': 'yarn',
  'pnpm-lock.yaml': 'pnpm',
}

export function detectPackageManager(root: string): PackageManager {
  const name = lastToWrite(root, INSTALL_MARKS) ?? declaredIn(root) ?? lastToWrite(root, LOCK_FILES) ?? 'npm'
  return {
    name,
    isYarn1: name === 'yarn' && !/^__metadata:/m.test(readText(root, 'yarn.lock')),
    overrides: overridesOf(name, root),
    catalogFile: name === 'yarn' ? '.yarnrc.yml' : PNPM_SETTINGS,
  }
}

/** A project that has changed its package manager may hold the files of both. */
function lastToWrite(root: string, files: FilesOfManagers): ManagerName | undefined {
  const timeOf = (file: string): number => fs.statSync(path.join(root, file)).mtimeMs
  const present = Object.keys(files).filter((file) => fs.existsSync(path.join(root, file)))
  return files[present.sort((a, b) => timeOf(b) - timeOf(a))[0]]
}

function declaredIn(root: string): ManagerName | undefined {
  const declared = String(manifestIn(root).packageManager)
  return Object.values(LOCK_FILES).find((name) => declared.startsWith(`${name}@`))
}

function overridesOf(name: ManagerName, root: string): Place {
  if (name === 'npm') return { file: 'package.json', keys: ['overrides'] }
  if (name === 'yarn') return { file: 'package.json', keys: ['resolutions'] }
  // pnpm 10 reads them from either file, but not from both. pnpm 11 no longer reads package.json.
  const [, major] = /packageManager\W+pnpm@(\d+)/.exec(readText(root, PNPM_MARK)) ?? []
  const usesYaml = Number(major) >= 11 || 'overrides' in readYaml(root, PNPM_SETTINGS)
  return usesYaml ? { file: PNPM_SETTINGS, keys: ['overrides'] } : { file: 'package.json', keys: ['pnpm', 'overrides'] }
}
