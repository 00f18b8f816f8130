// What a check reports, and the words that all checks use for a package.

import { installs, type App, type Package } from '../project/app'
import { relativePath } from '../project/files'

/** One entry to set in a file, or to remove from it. */
export interface Edit {
  /** Relative to the project's root. */
  file: string
  /** The keys that lead to the entry, such as `['dependencies']`. */
  keys: string[]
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

/** Names the first few of a list that may be long. */
export function someOf(items: string[]): string {
  const [shown, others] = [items.slice(0, 5), items.slice(5)]
  return shown.join(', ') + (others.length ? ` and ${others.length} more` : '')
}

export function manifestPath(app: App, member: Package): string {
  return relativePath(app.project.root, `${member.folder}/package.json`)
}

/** Says where a package is, and who brings it. */
export function describe(app: App, found: Package): string {
  const bringers = bringersOf(found).map((bringer) => chainTo(app, bringer))
  const origin = bringers.length ? `brought by ${someOf(bringers)}` : 'which no package.json asks for'
  return `${nameAndVersion(found)} is in ${relativePath(app.project.root, found.folder)}, ${origin}.`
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
