// Decides whether a `.vue` file is ours, and reads its blocks.

import { createHash } from 'node:crypto'
import path from 'node:path'
import type { SFCDescriptor } from '@vue/compiler-sfc'
import { listOf, toSlashes, type Patterns } from '../options'
import { loadCompiler, type Compiler } from './compiler'
import { errorIn } from './errors'

export interface Settings {
  root: string
  isProduction: boolean
  /** Whether `include` has named the file. If not, it is ours only if it has `<script setup>`. */
  isIncluded: boolean
  customElements?: Patterns
}

/** A file that is written for Vue 3.5. */
export interface Component {
  file: string
  /** Its path from the project's root, with slashes. */
  shortName: string
  /** Names its scope and its CSS variables. A server's build and a browser's agree on it. */
  id: string
  descriptor: SFCDescriptor
  compiler: Compiler
  settings: Settings
}

export const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 8)

/** Spares old files the compiler. It also matches in a comment or a string, so the parser has the last word. */
const SETUP_TAG = /<script(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*?)?\ssetup[\s=/>]/
const SETUP_TAG_AT_MARGIN = new RegExp(`^${SETUP_TAG.source}`, 'm')

/** What both the parser and the template's compiler must know. */
export function parserOptions({ customElements }: Settings): {
  comments: false
  isCustomElement(tag: string): boolean
} {
  const patterns = listOf(customElements)
  const isCustomElement = (tag: string): boolean =>
    patterns.some((pattern) => (typeof pattern === 'string' ? pattern === tag : tag.search(pattern) >= 0))
  return { comments: false, isCustomElement }
}

/** Gives nothing for a file that belongs to Vue 2's tools. */
export function readComponent(source: string, file: string, settings: Settings): Component | undefined {
  const { root, isProduction, isIncluded } = settings
  if (!isIncluded && !SETUP_TAG.test(source)) return
  const compiler = loadCompiler(root, file)
  const { descriptor, errors } = compiler.sfc.parse(source, {
    filename: file,
    ignoreEmpty: false,
    templateParseOptions: parserOptions(settings),
  })
  // A tag or an interpolation that is never closed swallows the blocks after it.
  const hasSetup = descriptor.scriptSetup || (errors.length && SETUP_TAG_AT_MARGIN.test(source))
  if (!isIncluded && !hasSetup) return

  const shortName = toSlashes(path.relative(root, file))
  // Two apps on one page may have files of one name. In development the id must outlast an edit.
  const id = hashOf(isProduction ? shortName + source : shortName)
  // The compiler keeps each descriptor in a cache, and a copy keeps our changes out of it.
  const component = { file, shortName, id, descriptor: { ...descriptor }, compiler, settings }
  if (errors.length) throw errorIn({ name: shortName, source, compiler }, errors[0])
  return component
}
