// Finds the packages of a workspace, from `workspaces` in package.json or from pnpm-workspace.yaml.

import fs from 'node:fs'
import path from 'node:path'
import { foldersUpFrom, isFolder, ProjectError, readText } from './files'
import { hasManifest, readManifest } from './manifest'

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
    const members = [root, ...expand(root, patterns)].filter(hasManifest)
    if (members.includes(folder)) return { root, members: [...new Set(members)] }
  }
  return { root: folder, members: [folder] }
}

function patternsOf(root: string): string[] {
  const yaml = readText(root, 'pnpm-workspace.yaml')
  if (yaml) return packagesIn(yaml)
  const { workspaces } = hasManifest(root) ? readManifest(root) : {}
  const patterns = Array.isArray(workspaces) ? workspaces : (workspaces?.packages ?? [])
  if (Array.isArray(patterns) && patterns.every((pattern) => typeof pattern === 'string')) return patterns
  throw new ProjectError(`"workspaces" in ${path.join(root, 'package.json')} is not a list of folders.`)
}

/** Reads the list under `packages`, written with dashes or in brackets. */
function packagesIn(yaml: string): string[] {
  const withoutComments = yaml.replace(/(^|\s)#.*/g, '$1')
  const [, list = ''] = /^packages:([^]*?)(?=^\w|$(?![^]))/m.exec(withoutComments) ?? []
  const items = list.match(/'[^']*'|"[^"]*"|[^\s,[\]]+/g) ?? []
  return items.filter((item) => item !== '-').map((item) => item.replace(/^['"]|['"]$/g, ''))
}

function expand(root: string, patterns: string[]): string[] {
  const foldersOf = (pattern: string): string[] => matchFolders(root, pattern.split('/'))
  const isExclusion = (pattern: string): boolean => pattern.startsWith('!')
  const excluded = patterns.filter(isExclusion).flatMap((pattern) => foldersOf(pattern.slice(1)))
  const included = patterns.filter((pattern) => !isExclusion(pattern)).flatMap(foldersOf)
  return included.filter((folder) => !excluded.includes(folder)).map((folder) => fs.realpathSync(folder))
}

function matchFolders(folder: string, segments: string[]): string[] {
  if (!isFolder(folder)) return []
  if (!segments.length) return [folder]
  const [segment, ...rest] = segments
  if (!/[*{]/.test(segment)) return matchFolders(path.join(folder, segment), rest)

  const children = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules' && !entry.name.startsWith('.'))
    .map(({ name }) => path.join(folder, name))
  if (segment === '**') {
    return [...matchFolders(folder, rest), ...children.flatMap((child) => matchFolders(child, segments))]
  }
  const matcher = toRegExp(segment)
  return children.filter((child) => matcher.test(path.basename(child))).flatMap((child) => matchFolders(child, rest))
}

/** Translates `*` and `{a,b}` in one segment of a pattern. */
function toRegExp(segment: string): RegExp {
  const source = segment
    .replace(/[.+?^$()|[\]\\]/g, '\\$&')
    .replace(/\*/g, '.*')
    .replace(/\{(.*?)\}/g, (_, choices: string) => `(${choices.split(',').join('|')})`)
  return new RegExp(`^${source}$`)
}
