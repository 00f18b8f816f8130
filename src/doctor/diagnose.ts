// Runs every check on every app of a project.

import { checkInstalled, checkLibrariesInstalled, usesPlugin } from './checks/installed'
import { checkNuxtPackage, checkNuxtVite } from './checks/nuxt'
import { checkCopies, checkRealVca } from './checks/plugin'
import { checkChoiceOfFiles, checkSfcPackages, checkTypes } from './checks/sfc'
import { checkCompanions, checkModernPeers, checkVueCopies, checkVueVersion } from './checks/vue'
import { checkVueDemi } from './checks/vueDemi'
import type { Finding } from './findings/finding'
import { readApp, type App } from './project/app'
import { ProjectError } from './project/files'
import type { Project } from './project/project'

export interface Diagnosis {
  /** Those that were checked. */
  apps: App[]
  findings: Finding[]
}

const CHECKS = [
  checkLibrariesInstalled,
  checkVueVersion,
  checkVueCopies,
  checkCompanions,
  checkModernPeers,
  checkNuxtPackage,
  checkRealVca,
  checkCopies,
  checkNuxtVite,
  checkSfcPackages,
  checkChoiceOfFiles,
  checkTypes,
  // An install can undo its remedy, so it comes last.
  checkVueDemi,
]

export function diagnose(project: Project): Diagnosis {
  const candidates = project.targets.map((folder) => readApp(project, folder))
  if (candidates.every(({ packages }) => packages.length === 1)) {
    throw new ProjectError(`Nothing is installed in ${project.root}. Run "${project.manager.name} install" first.`)
  }
  // A workspace may also hold a server, or an app on Vue 3. Those are not ours to judge.
  const users = candidates.filter(usesPlugin)
  const apps = users.length ? users : candidates.slice(0, 1)
  return { apps, findings: mergeAlike(apps.flatMap(examine)) }
}

function examine(app: App): Finding[] {
  const findings = checkInstalled(app)
  const isInstallUnfinished = findings.length > 0 && usesPlugin(app)
  return isInstallUnfinished ? findings : [...findings, ...CHECKS.flatMap((check) => check(app))]
}

/** The apps of a workspace share their packages, and so their findings. */
function mergeAlike(findings: Finding[]): Finding[] {
  const byTitle = new Map<string, Finding>()
  for (const finding of findings) {
    const earlier = byTitle.get(finding.title) ?? finding
    byTitle.set(finding.title, {
      ...earlier,
      evidence: [...new Set([...earlier.evidence, ...finding.evidence])],
      edits: [...earlier.edits, ...finding.edits],
      commands: [...earlier.commands.filter((command) => !finding.commands.includes(command)), ...finding.commands],
    })
  }
  return [...byTitle.values()]
}
