// webpack 4 ignores the `exports` of a package.json, and current libraries have nothing else.

import fs from 'node:fs'
import path from 'node:path'
import type { InstalledPackage } from './packages'

function pickTarget(target: unknown, conditions: string[]): string | undefined {
  if (typeof target === 'string') return target
  if (!target || typeof target !== 'object') return
  for (const [condition, inner] of Object.entries(target)) {
    const file = (Array.isArray(target) || conditions.includes(condition)) && pickTarget(inner, conditions)
    if (file) return file
  }
}

function isFoundWithoutExports({ folder, manifest }: InstalledPackage, subpath: string): boolean {
  if (subpath === '.' && (manifest.main || manifest.module)) return true
  const base = path.join(folder, subpath === '.' ? 'index' : subpath)
  return ['', '.js', '.mjs'].some((ending) => fs.existsSync(base + ending))
}

/** Gives an alias for each entry point of a package that webpack 4 would not find. */
export function aliasesForExports(library: InstalledPackage, isServer: boolean): Record<string, string> {
  const { exports } = library.manifest
  const conditions = [isServer ? 'node' : 'browser', 'import', 'module', 'default']
  const hasSubpaths = !!exports && Object.keys(exports as object).some((key) => key.startsWith('.'))
  const aliases: Record<string, string> = {}
  for (const [subpath, target] of Object.entries(hasSubpaths ? (exports as object) : { '.': exports })) {
    const file = pickTarget(target, conditions)
    if (!file || subpath.includes('*') || isFoundWithoutExports(library, subpath)) continue
    aliases[`${path.posix.join(library.name, subpath)}$`] = path.join(library.folder, file)
  }
  return aliases
}
