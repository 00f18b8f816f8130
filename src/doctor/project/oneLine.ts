// Finds the line with which an app turns on Vue 3.5's single-file components in each of its tools.

import type { App } from './app'
import { argumentsOfModule, indexOfPath, mentions, valueOfKey, type Config } from './configs'
import { OLD_NUXT_PACKAGE, OURS, VCA } from './names'

export type Tool = 'webpack' | 'vite' | 'jest' | 'nuxt'

export interface Line {
  tool: Tool
  config: Config
  /** The tokens of its options. There are none if it has no options, and this is undefined if they cannot be seen. */
  options?: string[]
}

const OUR_NAMES = [OURS, VCA]
const NUXT_MODULES = [...OUR_NAMES.map((name) => `${name}/nuxt/module`), `${OLD_NUXT_PACKAGE}/module`]

/** Which argument of each adapter holds the options. */
const OPTIONS_ARGUMENT = { webpack: 0, vite: 0, jest: 1 }

export function linesOf(app: App): Line[] {
  return app.configs.flatMap((config) => [...adapterLinesIn(config), ...nuxtLinesIn(config)])
}

function adapterLinesIn(config: Config): Line[] {
  return Object.entries(OPTIONS_ARGUMENT).flatMap(([tool, argument]) => {
    const position = OUR_NAMES.map((name) => indexOfPath(config, `${name}/${tool}`)).find((index) => index >= 0)
    if (position === undefined) return []
    const args = argumentsOfModule(config, position)
    return { tool: tool as Tool, config, options: args && (args[argument] ?? []) }
  })
}

function nuxtLinesIn(config: Config): Line[] {
  const value = NUXT_MODULES.some((name) => mentions(config, name)) && valueOfKey(config, 'sfc')
  if (!value || value[0] === 'false') return []
  return [{ tool: 'nuxt', config, options: value[0] === 'true' ? [] : value }]
}

/** The files that extend our settings for TypeScript. */
export function presetUsersOf(app: App): Config[] {
  return app.configs.filter((config) => OUR_NAMES.some((name) => mentions(config, `${name}/tsconfig`)))
}

/** Whether options certainly lack a key. A variable or a spread may hold it. */
export function lacksOption({ options }: Line, key: string): boolean {
  if (!options) return false
  const isSpelledOut = options.length === 0 || (options[0] === '{' && !options.includes('...'))
  return isSpelledOut && !options.some((token) => token.replace(/['"]/g, '') === key)
}
