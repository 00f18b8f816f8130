// Writes a diagnosis out for the terminal.

import { dump } from 'js-yaml'
import { vueOf } from './checks/vue'
import type { Diagnosis } from './diagnose'
import { manifestPath, nameAndVersion, type Edit, type Finding } from './findings/finding'
import { OURS } from './project/names'
import { copiesOf, type App } from './project/app'
import type { Project } from './project/project'

const indent = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`)

export function formatReport(project: Project, { apps, findings }: Diagnosis): string {
  const heading = `Checked ${project.root}, installed with ${project.manager.name}.`
  if (!findings.length) return [heading, '', ...indent(apps.map(summarize)), '', 'No problems found.'].join('\n')

  const count = findings.length === 1 ? '1 problem' : `${findings.length} problems`
  const place = project.start === project.root ? '' : ` The paths and commands start from ${project.root}.`
  const closing = `Found ${count}.${place} After the changes, run the doctor again.`
  return [heading, '', ...findings.flatMap(formatFinding), closing].join('\n')
}

function summarize(app: App): string {
  const packages = [vueOf(app), copiesOf(app, OURS)[0]].flatMap((found) => (found ? nameAndVersion(found) : []))
  return `${manifestPath(app, app.self)} gets ${packages.join(' and ')}.`
}

function formatFinding({ title, evidence, effect, edits, commands, advice }: Finding, index: number): string[] {
  const paragraphs = [
    [...evidence, effect],
    ...groupBy(edits, instructionFor).map((group) => [instructionFor(group[0]), ...indent(formatEdits(group))]),
    ...(commands.length ? [[edits.length ? 'Then run:' : 'Run:', ...indent(commands)]] : []),
    ...(advice ? [[advice]] : []),
  ]
  return [`${index + 1}. ${title}`, ...paragraphs.flatMap((lines) => ['', ...indent(lines)]), '']
}

function instructionFor({ file, isRemoval }: Edit): string {
  return isRemoval ? `Remove from ${file}:` : `Set in ${file}:`
}

function groupBy<T>(items: T[], keyOf: (item: T) => string): T[][] {
  return [...new Set(items.map(keyOf))].map((key) => items.filter((item) => keyOf(item) === key))
}

interface Entries {
  [key: string]: string | Entries
}

/** The edits to one file, as lines of that file. */
function formatEdits(edits: Edit[]): string[] {
  const top: Entries = {}
  for (const { keys, name, value } of edits) {
    const holder = keys.reduce((parent, key) => (parent[key] ??= {}) as Entries, top)
    holder[name] = value
  }
  if (!edits[0].file.endsWith('.json')) return dump(top, { forceQuotes: true, quotingType: '"' }).trimEnd().split('\n')
  const withoutBraces = JSON.stringify(top, null, 2).split('\n').slice(1, -1)
  return withoutBraces.map((line) => line.slice(2))
}
