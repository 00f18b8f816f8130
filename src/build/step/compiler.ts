// Loads the app's own copy of Vue 3.5's compiler, when the first file needs it.

import { createRequire } from 'node:module'
import path from 'node:path'
import type * as CompilerDom from '@vue/compiler-dom'
import type * as CompilerSfc from '@vue/compiler-sfc'
import { installCommand } from '../project/install'
import { findPackage, readManifest } from '../project/packages'

const NAME = '@vue/compiler-sfc'

export interface Compiler {
  sfc: typeof CompilerSfc
  dom: typeof CompilerDom
}

const findCompiler = (root: string): string | undefined => findPackage(NAME, root) ?? findPackage(NAME, __dirname)

/** For the keys of the tools' caches. */
export function compilerVersion(root: string): string | undefined {
  const folder = findCompiler(root)
  return folder && readManifest(folder).version
}

export function loadCompiler(root: string, file: string): Compiler {
  const version = compilerVersion(root)
  if (!version?.startsWith('3.5.')) {
    throw new Error(
      `[vue2-composition] ${path.relative(root, file)} needs ${NAME} 3.5, ` +
        `${version ? `but version ${version} is installed` : 'which is not installed'}. ` +
        `Run: ${installCommand(`${NAME}@3.5`)}`,
    )
  }
  const requireBeside = createRequire(path.join(findCompiler(root)!, 'package.json'))
  return { sfc: requireBeside('./'), dom: requireBeside('@vue/compiler-dom') }
}
