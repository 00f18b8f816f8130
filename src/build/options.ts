// The options that every adapter takes.

import path from 'node:path'
import picomatch from 'picomatch'
import { OLD_SCRIPT_SETUP } from './project/packages'

export type Patterns = string | RegExp | (string | RegExp)[]

export interface Options {
  /**
   * The `.vue` files to compile as Vue 3.5 does, in place of those that have `<script setup>`. A string is a file, a
   * folder or a glob, from the project's root. A RegExp is tried on the whole path.
   */
  include?: Patterns
  /** The tags that are custom elements, and not components. */
  customElements?: Patterns
}

export const listOf = (patterns: Patterns = []): (string | RegExp)[] => [patterns].flat()

export const toSlashes = (file: string): string => file.split(path.sep).join('/')

/** Every option is a list of patterns. An adapter may have `more` of them. */
export function checkOptions(options: unknown, more: string[] = []): void {
  const known = ['include', 'customElements', ...more]
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw new Error(`[vue2-composition] The options must be an object, such as { include: 'src/new' }.`)
  }
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name)) {
      throw new Error(`[vue2-composition] There is no option "${name}". The options are ${known.join(', ')}.`)
    }
    if (!listOf(value).every((pattern) => typeof pattern === 'string' || pattern instanceof RegExp)) {
      throw new Error(`[vue2-composition] The option "${name}" must be a string, a RegExp or a list of those.`)
    }
  }
}

/** To call when unplugin-vue2-script-setup is active, whose files must not change in silence. */
export function requireInclude({ include }: Options): void {
  if (include !== undefined) return
  throw new Error(
    `[vue2-composition] ${OLD_SCRIPT_SETUP} is active, and its files follow Vue 2's conventions. Name the files that ` +
      `are written for Vue 3.5 with the option "include", such as { include: 'src/new' }, or remove that plugin.`,
  )
}

export function isIncluded(file: string, include: Patterns, root: string): boolean {
  return listOf(include).some((pattern) => {
    if (typeof pattern !== 'string') return toSlashes(file).search(pattern) >= 0
    const place = path.resolve(root, pattern)
    if (file === place || file.startsWith(place + path.sep)) return true
    const [relativeFile, glob] = [file, place].map((absolute) => toSlashes(path.relative(root, absolute)))
    return picomatch.isMatch(relativeFile, glob, { dot: true })
  })
}

/** Loaders and transformers may run in other processes, which get their options as JSON. */
export type PatternsAsJson = (string | [source: string, flags: string])[]

export const patternsToJson = (patterns?: Patterns): PatternsAsJson =>
  listOf(patterns).map((pattern) => (typeof pattern === 'string' ? pattern : [pattern.source, pattern.flags]))

export const patternsFromJson = (json: PatternsAsJson): Patterns =>
  json.map((pattern) => (typeof pattern === 'string' ? pattern : new RegExp(...pattern)))
