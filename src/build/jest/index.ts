import { createRequire } from 'node:module'
import path from 'node:path'
import { checkOptions, listOf, patternsToJson, requireInclude, type Options } from '../options'
import { findLibraries } from '../project/libraries'
import { findInstalled, OLD_SCRIPT_SETUP } from '../project/packages'
import { DEVTOOLS_API, entryFor, FEATURE_FLAGS, ownFile } from '../project/vueAlias'
import { SETTINGS, type JestSettings } from './settings'

interface JestOptions extends Options {
  /** More packages that have only ES modules. Vue 3's libraries, and what they depend on, are found without it. */
  libraries?: string | string[]
}

interface JestConfig {
  rootDir?: string
  preset?: string
  resolver?: string
  globals?: object
  moduleNameMapper?: Record<string, unknown>
  transform?: Record<string, unknown>
  transformIgnorePatterns?: string[]
}

const SLASH = '[\\\\/]'

/** Some of our settings would replace a preset's, or jest's defaults, where they should add to them. */
function presetOf({ preset }: JestConfig, root: string): JestConfig {
  if (!preset) return {}
  const request = preset.replace('<rootDir>', '.')
  return createRequire(path.join(root, 'package.json'))(
    /\.(c?js|json)$/.test(request) ? request : `${request}/jest-preset`,
  )
}

/** Matches the path of a file that one of the libraries owns. */
function libraryPattern(root: string, requested: string[]): string {
  const names = new Set(findLibraries(findInstalled(root), requested).map(({ name }) => name))
  const choices = [...names].map((name) => name.replace(/\./g, '\\.'))
  return `/node_modules/(${choices.join('|')})/(?!.*node_modules/)`
}

/**
 * Completes a configuration of jest 24 or later. It makes `vue` give Vue 3's API, makes Vue 3's libraries load, and
 * compiles each file that has `<script setup>` as Vue 3.5 does.
 */
export default function withVue3<Config extends object>(
  given: Config = {} as Config,
  options: JestOptions = {},
): Config {
  checkOptions(options, ['libraries'])
  const config: JestConfig = given
  const root = path.resolve(config.rootDir ?? '.')
  const preset = presetOf(config, root)
  const transform = (config.transform ?? preset.transform) ? config.transform : { '\\.[jt]sx?$': 'babel-jest' }
  if (JSON.stringify([transform, preset.transform]).includes(OLD_SCRIPT_SETUP)) requireInclude(options)

  const library = libraryPattern(root, listOf(options.libraries).map(String))
  const ignored = config.transformIgnorePatterns ?? preset.transformIgnorePatterns ?? ['/node_modules/']
  const { '^vue$': ownAlias = preset.moduleNameMapper?.['^vue$'], ...mapped } = config.moduleNameMapper ?? {}
  const settings: JestSettings = {
    include: options.include === undefined ? undefined : patternsToJson(options.include),
    customElements: patternsToJson(options.customElements),
  }
  return {
    ...given,
    resolver: config.resolver ?? preset.resolver ?? ownFile('jest-resolver.js'),
    globals: { ...FEATURE_FLAGS, ...config.globals, [SETTINGS]: settings },
    moduleNameMapper: {
      '^vue$': ownFile(`${entryFor(ownAlias)}.js`),
      [`^${DEVTOOLS_API}$`]: ownFile('devtools-stub.js'),
      ...mapped,
    },
    // The first pattern that matches decides. Ours must differ from the app's own, which we still call.
    transform: {
      '(?:\\.vue)$': ownFile('jest-components.js'),
      [`${library.replace(/\//g, SLASH)}.*\\.[cm]?js$`]: ownFile('jest-libraries.js'),
      ...transform,
    },
    transformIgnorePatterns: ignored.map((pattern) => `^(?!.*${library}).*(?:${pattern})`),
  }
}
