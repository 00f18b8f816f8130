import fs from 'node:fs'
import path from 'node:path'
import { foldersUpFrom, ProjectError } from './files'
import { hasManifest } from './manifest'
import { detectPackageManager, type PackageManager } from './packageManager'
import { findWorkspace, type Workspace } from './workspace'

export interface Project extends Workspace {
  /** Where the doctor was asked to look. */
  start: string
  /** The members to check: all of them from the root, and else the one that holds `start`. */
  targets: string[]
  manager: PackageManager
}

export function openProject(folder: string): Project {
  if (!fs.existsSync(folder)) throw new ProjectError(`There is no folder ${folder}.`)
  const start = fs.realpathSync(folder)
  const nearest = foldersUpFrom(start).find(hasManifest)
  if (!nearest) {
    throw new ProjectError(`There is no package.json in ${start} or above it. Run the doctor in your project's folder.`)
  }
  const { root, members } = findWorkspace(nearest)
  if (['.pnp.cjs', '.pnp.js'].some((file) => fs.existsSync(path.join(root, file)))) {
    throw new ProjectError(`${root} uses Plug'n'Play, which has no node_modules. The doctor cannot read it.`)
  }
  return { root, members, start, targets: nearest === root ? members : [nearest], manager: detectPackageManager(root) }
}
