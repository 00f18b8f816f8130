// webpack 4 and jest 24 ignore the `exports` of a package.json, and current libraries have nothing else.

import path from 'node:path'
import { exports as resolveExports, type Package } from 'resolve.exports'
import { findPackage, readManifest } from './packages'

const PACKAGE_REQUEST = /^((?:@[^/]+\/)?[^./][^/]*)(\/.*)?$/

/** The file that a request for a package leads to, from a folder, by that package's `exports`. */
export function findExported(request: string, from: string, conditions: string[]): string | undefined {
  const [, name, subpath = ''] = PACKAGE_REQUEST.exec(request) ?? []
  const folder = name && findPackage(name, from)
  if (!folder) return
  const manifest = { ...readManifest(folder), name } as Package
  try {
    const files = resolveExports(manifest, `.${subpath}`, { conditions, unsafe: true })
    return files ? path.join(folder, files[0]) : undefined
  } catch {
    // The package does not export that path, which the tool reports in its own words.
    return
  }
}
