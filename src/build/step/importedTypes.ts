// Lets the compiler read the files that a component's props and events take their types from.

import fs from 'node:fs'
import type { SFCScriptCompileOptions } from '@vue/compiler-sfc'
import { findPackage, loadPackage } from '../project/packages'
import type { Component } from './component'

/** The compiler keeps what it has read for good, so we keep each file's time to tell it of a change. */
const timesRead = new Map<string, number | undefined>()

const timeOf = (file: string): number | undefined => (fs.existsSync(file) ? fs.statSync(file).mtimeMs : undefined)

/** Gives the compiler's option `fs`. It reports each file as it is read, so that one with an error is watched too. */
export function prepareTypes(
  { file, compiler, settings }: Component,
  watch: (file: string) => void,
): SFCScriptCompileOptions['fs'] {
  // Only an import that is not relative needs TypeScript.
  const typeScript = findPackage('typescript', settings.root)
  compiler.sfc.registerTS(() => typeScript && loadPackage(typeScript))
  compiler.sfc.invalidateTypeCache(file)
  for (const [known, time] of timesRead) if (timeOf(known) !== time) compiler.sfc.invalidateTypeCache(known)

  return {
    fileExists: (other) => fs.existsSync(other) && fs.statSync(other).isFile(),
    realpath: (other) => fs.realpathSync(other),
    readFile(other) {
      timesRead.set(other, timeOf(other))
      watch(other)
      return fs.existsSync(other) ? fs.readFileSync(other, 'utf8') : undefined
    },
  }
}
