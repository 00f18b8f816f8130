// Runs the doctor on an installed project, and follows what it prints to the letter.

import assert from 'node:assert/strict'
import path from 'node:path'
import { root } from '../support/fixtures.mjs'
import { attempt, editJson, shell } from './projects.mjs'

export const doctor = (folder) => attempt(folder, `node ${JSON.stringify(path.join(root, 'dist/cli.js'))} doctor`)

async function follow(report, folder) {
  const commands = []
  for (const [, instruction, lines] of report.matchAll(/^ {2}(\S.*):\n((?: {4}.*\n)+)/gm)) {
    const [, verb, file] = /^(Set in|Remove from) (.*)/.exec(instruction) ?? []
    if (!verb) commands.push(...lines.trim().split(/\n */))
    else editJson(path.join(folder, file), lines, { remove: verb === 'Remove from' })
  }
  const isLastOfItsKind = (command, index) => commands.lastIndexOf(command) === index
  for (const command of commands.filter(isLastOfItsKind)) await shell(folder, command)
}

export async function assertHealthy(folder) {
  const { status, output } = await doctor(folder)
  assert.match(output, /No problems found/)
  assert.equal(status, 0)
}

/** Asserts a report, follows it once, and asserts that nothing is left to report. */
export async function assertCured(folder, patterns, from = folder) {
  const { status, output } = await doctor(from)
  for (const pattern of patterns) assert.match(output, pattern)
  assert.equal(status, 1)
  await follow(output, folder)
  await assertHealthy(folder)
}
