// An app must load one copy of us, and no real vca.

import { describe, type Finding } from '../findings/finding'
import { OURS, VCA } from '../project/names'
import { copiesOf, isNuxtSite, resolvedBy, type App, type Package } from '../project/app'
import { keepOneCopy } from './oneCopy'
import { alignPeers, differingPeersOf } from './peers'

export function checkRealVca(app: App): Finding[] {
  const strays = copiesOf(app, VCA)
  if (!strays.length) return []
  return [
    {
      title: `The real ${VCA} is installed`,
      evidence: strays.map((copy) => describe(app, copy)),
      effect: `Code that imports it does not get ${OURS}, and its setup() fails where both are loaded.`,
      ...keepOneCopy(app, strays),
    },
  ]
}

export function checkCopies(app: App): Finding[] {
  const copies = copiesOf(app, OURS)
  if (copies.length < 2 || areJoinedByNuxt(app, copies)) return []
  const kept = resolvedBy(app, VCA) ?? resolvedBy(app, OURS)
  const strays = copies.filter((copy) => copy !== kept)
  const remedy = keepOneCopy(app, strays)
  const peers = differingPeersOf(app, copies)
  const causes = peers.map((name) => `They get different copies of ${name}, so the package manager keeps them apart.`)
  return [
    {
      title: `There is a second copy of ${OURS}`,
      evidence: [...copies.map((copy) => describe(app, copy)), ...causes],
      effect: 'Each copy adds to the bundle, and has settings of its own.',
      ...remedy,
      edits: [...remedy.edits, ...peers.flatMap((name) => alignPeers(app, copies, name))],
    },
  ]
}

/** Our Nuxt module maps both of our names to one copy. */
function areJoinedByNuxt(app: App, copies: Package[]): boolean {
  const names = new Set(copies.map(({ requests }) => requests[0].name))
  const versions = new Set(copies.map(({ manifest }) => manifest.version))
  return isNuxtSite(app) && names.size === copies.length && versions.size === 1
}
