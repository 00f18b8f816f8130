// Finds the packages of a workspace, from `workspaces` in package.json or from pnpm-workspace.yaml.

import fs from 'node:fs'
import path from 'node:path'
import { globSync } from 'tinyglobby'
import { foldersUpFrom, ProjectError, readYaml } from './files'
import { hasManifest, manifestIn } from './manifest'

export interface Workspace {
  /** Where the lock file and the overrides are. */
  root: string
  /** The folders of the project's own packages, the root first. */
  members: string[]
}

/** The workspace that a package belongs to. A package that stands alone is a workspace of one. */
export function findWorkspace(folder: string): Workspace {
  for (const root of foldersUpFrom(folder)) {
    const patterns = patternsOf(root)
    if (!patterns.length) continue
    const members = [...[root].filter(hasManifest), ...expand(root, patterns)]
    if (members.includes(folder)) return { root, members: [...new Set(members)] }
  }
  return { root: folder, members: [folder] }
}

function patternsOf(root: string): string[] {
  const { packages } = readYaml(root, 'pnpm-workspace.yaml')
  if (packages) return asPatterns(packages, `"packages" in ${path.join(root, 'pnpm-workspace.yaml')}`)
  const { workspaces } = manifestIn(root)
  const listed = Array.isArray(workspaces) ? workspaces : (workspaces?.packages ?? [])
  return asPatterns(listed, `"workspaces" in ${path.join(root, 'package.json')}`)
}

function asPatterns(listed: unknown, place: string): string[] {
  if (Array.isArray(listed) && listed.every((pattern) => typeof pattern === 'string')) return listed
  throw new ProjectError(`${place} is not a list of folders.`)
}

function expand(root: string, patterns: string[]): string[] {
  const manifests = globSync(
    patterns.map((pattern) => `${pattern}/package.json`),
    { cwd: root, ignore: '**/node_modules/**', expandDirectories: false },
  )
  return manifests.sort().map((file) => fs.realpathSync(path.join(root, path.dirname(file))))
}
