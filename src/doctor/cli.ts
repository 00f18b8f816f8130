// The `vue2-composition` command.

import path from 'node:path'
import { diagnose } from './diagnose'
import { ProjectError } from './project/files'
import { openProject } from './project/project'
import { formatReport } from './report'

const USAGE = `Usage: vue2-composition doctor [folder]

Checks that a project's installed packages hold one Vue 2.6 and one copy of vue2-composition,
and what its tools need for <script setup>. It prints the remedy for each finding.
It changes nothing, and needs no network.

It exits with 0 if all is well, 1 on a finding, and 2 if it cannot check the project.`

enum ExitCode {
  Success = 0,
  Findings = 1,
  CannotCheck = 2,
}

function doctor(folder: string): ExitCode {
  try {
    const project = openProject(folder)
    const diagnosis = diagnose(project)
    console.log(formatReport(project, diagnosis))
    return diagnosis.findings.length ? ExitCode.Findings : ExitCode.Success
  } catch (error) {
    // Left uncaught, an error would exit with the code of a finding.
    console.error(error instanceof ProjectError ? error.message : error)
    return ExitCode.CannotCheck
  }
}

function main(args: string[]): ExitCode {
  const [command, folder = '.', ...others] = args
  if (args.includes('--help') || args.includes('-h')) {
    console.log(USAGE)
    return ExitCode.Success
  }
  if (command === 'doctor' && !folder.startsWith('-') && !others.length) return doctor(path.resolve(folder))
  console.error(USAGE)
  return ExitCode.CannotCheck
}

process.exitCode = main(process.argv.slice(2))
