// An app must load one copy of us, and no real vca.

import { describe, type Finding } from '../findings/finding'
import { OLD_NUXT_PACKAGE, OURS, VCA } from '../project/names'
import { copiesOf, installs, resolvedBy, type App, type Package } from '../project/app'
import { isNuxtSite } from './nuxt'
import { keepOneCopy } from './oneCopy'

export function checkRealVca(app: App): Finding[] {
  // What the old Nuxt package alone brings goes with it.
  const leavesWithNuxtPackage = ({ requests }: Package): boolean => {
    const installing = requests.filter(installs)
    return installing.length > 0 && installing.every(({ from }) => from.manifest.name === OLD_NUXT_PACKAGE)
  }
  const strays = copiesOf(app, VCA).filter((copy) => !leavesWithNuxtPackage(copy))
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
  return [
    {
      title: `There is a second copy of ${OURS}`,
      evidence: copies.map((copy) => describe(app, copy)),
      effect: 'Each copy adds to the bundle, and has settings of its own.',
      ...keepOneCopy(app, strays),
    },
  ]
}

/** Our Nuxt module maps both of our names to one copy. */
function areJoinedByNuxt(app: App, copies: Package[]): boolean {
  const names = new Set(copies.map(({ requests }) => requests[0].name))
  const versions = new Set(copies.map(({ manifest }) => manifest.version))
  return isNuxtSite(app) && names.size === copies.length && versions.size === 1
}
