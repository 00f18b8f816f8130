// The commands that make edits take effect.

import fs from 'node:fs'
import path from 'node:path'
import { resolveFolder, type App, type Package } from '../project/app'
import { relativePath } from '../project/files'

/** Whether a path can go into a command line as it is, in any shell. */
export const needsNoQuotes = (file: string): boolean => /^[\w@+./-]+$/.test(file)

export function installCommand(app: App): string {
  return `${app.project.manager.name} install`
}

/** npm and pnpm keep a library's copy of a package for as long as their lock file lists it, override or not. */
export function commandsToReplace(app: App, strays: Package[]): string[] {
  const { root, manager } = app.project
  const nested = strays.filter(({ folder, requests }) => folder !== resolveFolder(requests[0].name, app.self.folder))
  if (manager.name === 'pnpm' && nested.length) return ['pnpm dedupe']
  if (manager.name !== 'npm' || !fs.existsSync(path.join(root, 'package-lock.json'))) return [installCommand(app)]
  const entries = nested.map(({ folder }) => relativePath(root, folder)).filter(needsNoQuotes)
  return [...entries.map(unlockCommand), installCommand(app)]
}

/** npm has no command that drops one entry: `npm dedupe` skips an alias, and `npm update` changes every package. */
function unlockCommand(entry: string): string {
  const steps = [
    "lock = require('./package-lock.json')",
    `delete lock.packages['${entry}']`,
    "fs.writeFileSync('package-lock.json', JSON.stringify(lock, null, 2))",
  ]
  return `node -e "${steps.join('; ')}"`
}
