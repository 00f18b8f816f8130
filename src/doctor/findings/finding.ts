// What a check reports, and the words that all checks use for a package.

import { installs, type App, type Package } from '../project/app'
import { relativePath } from '../project/files'
import type { Place } from '../project/packageManager'

/** One entry to set in a file, or to remove from it. */
export interface Edit extends Place {
  name: string
  value: string
  isRemoval?: boolean
}

export interface Finding {
  title: string
  /** Where the packages are, and who brings them. */
  evidence: string[]
  /** What goes wrong because of it. */
  effect: string
  edits: Edit[]
  /** To be run at the project's root, after the edits. */
  commands: string[]
  /** What no edit or command can do for the user. */
  advice?: string
}

export function nameAndVersion({ manifest }: Package): string {
  return [manifest.name, manifest.version].filter(Boolean).join(' ')
}

/** So many names fit on a line or two of a terminal. */
const NAMES_SHOWN = 5

/** Names the first few of a list that may be long. */
export function someOf(items: string[]): string {
  const [shown, others] = [items.slice(0, NAMES_SHOWN), items.slice(NAMES_SHOWN)]
  return shown.join(', ') + (others.length ? ` and ${others.length} more` : '')
}

/** The path of a file or folder, as a report gives it. */
export function pathOf(app: App, file: string): string {
  return relativePath(app.project.root, file)
}

export function manifestPath(app: App, member: Pick<Package, 'folder'>): string {
  return pathOf(app, `${member.folder}/package.json`)
}

/** Says where a package is, and who brings it. */
export function describe(app: App, found: Package): string {
  const bringers = bringersOf(found).map((bringer) => chainTo(app, bringer))
  const origin = bringers.length ? `brought by ${someOf(bringers)}` : 'which no package.json asks for'
  return `${nameAndVersion(found)} is in ${pathOf(app, found.folder)}, ${origin}.`
}

function bringersOf({ requests }: Package): Package[] {
  const installing = requests.filter(installs)
  // npm and pnpm install a peer that is missing.
  const causes = installing.length ? installing : requests.filter(({ declared }) => declared)
  return [...new Set(causes.map(({ from }) => from))]
}

/** The packages from one of the project's own down to this one. */
function chainTo(app: App, last: Package): string {
  const chain: Package[] = []
  for (let link = last; !link.isMember && !chain.includes(link); link = link.requests[0].from) chain.unshift(link)
  return chain.length ? chain.map(nameAndVersion).join(' > ') : manifestPath(app, last)
}
