// Compiles each `.vue` file of ours. The app's own transformer gets its shell, and every other file as it is.

import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { isIncluded, patternsFromJson } from '../options'
import { installCommand } from '../project/install'
import { loadPackage } from '../project/packages'
import { readComponent, type Component, type Settings } from '../step/component'
import { compileModule } from '../step/module'
import { writeShell } from '../step/shell'
import type { TemplateFile } from '../step/template'
import { withoutImportMeta } from './libraryTransformer'
import { SETTINGS, type JestSettings } from './settings'

interface ProjectConfig {
  rootDir: string
  globals: { [SETTINGS]: JestSettings }
  transform: [pattern: string, transformer: string, options?: unknown][]
}

type Output = string | { code: string; map?: unknown }

interface Transformer {
  process(source: string, file: string, ...rest: unknown[]): Output
  getCacheKey?(source: string, file: string, ...rest: unknown[]): string
  createTransformer?(options: unknown): Transformer
}

/** The arguments after the file differ by version. The project's settings are one of them, or the `config` of one. */
function configIn(rest: unknown[]): ProjectConfig {
  return rest.map((argument) => Object(argument).config ?? argument).find((config) => Object(config).globals)
}

function ownTransformer({ transform, rootDir }: ProjectConfig, file: string): Transformer {
  // The first is this one.
  const [, entry] = transform.filter(([pattern]) => new RegExp(pattern).test(file))
  if (!entry) {
    throw new Error(
      `[vue2-composition] ${path.relative(rootDir, file)} needs Vue 2's transformer, as "\\\\.vue$" under "transform" ` +
        `in jest's configuration. Run: ${installCommand('@vue/vue2-jest')} (for jest 26 and older, vue-jest).`,
    )
  }
  const loaded = loadPackage(entry[1])
  const transformer: Transformer = loaded.default ?? loaded
  return transformer.createTransformer?.(entry[2]) ?? transformer
}

/** Gives nothing for a file that `include` leaves out. */
function settingsFor({ rootDir: root, globals }: ProjectConfig, file: string): Settings | undefined {
  const { include, customElements } = globals[SETTINGS]
  if (include && !isIncluded(file, patternsFromJson(include), root)) return
  return { root, isProduction: false, isIncluded: !!include, customElements: patternsFromJson(customElements) }
}

function readTemplateFile({ file: owner, descriptor }: Component): TemplateFile | undefined {
  const src = descriptor.template?.src
  if (!src) return
  const file = path.resolve(path.dirname(owner), src)
  return { file, source: fs.readFileSync(file, 'utf8') }
}

function compile(source: string, file: string, config: ProjectConfig) {
  const settings = settingsFor(config, file)
  const component = settings && readComponent(source, file, settings)
  if (!component) return
  // As in Vue 2's transformer, an asset's URL stays text.
  const target = { assetUrls: false, templateFile: readTemplateFile(component), watch() {}, isCommonJs: true }
  return { component, ...compileModule(component, target) }
}

/** jest watches no other file, so the key holds the compiled module, with what it took from imported types. */
export function getCacheKey(source: string, file: string, ...rest: unknown[]): string {
  const config = configIn(rest)
  const ownKey = ownTransformer(config, file).getCacheKey?.(source, file, ...rest) ?? JSON.stringify(rest)
  const parts = [__VERSION__, ownKey, file, source, compile(source, file, config)?.code]
  return createHash('sha256').update(parts.join('\0')).digest('hex')
}

export function process(source: string, file: string, ...rest: unknown[]): Output {
  const config = configIn(rest)
  const transformer = ownTransformer(config, file)
  const compiled = compile(source, file, config)
  if (!compiled) return transformer.process(source, file, ...rest)

  // The shell's code finds the component in `exports`, and adds its CSS modules and custom blocks.
  const shell = transformer.process(writeShell(compiled.component, 'void 0'), file, ...rest)
  const shellCode = (typeof shell === 'string' ? shell : shell.code).replace(/^\/\/# sourceMappingURL=.*$/gm, '')
  return { code: `${withoutImportMeta(compiled.code)}\n;(function () {\n${shellCode}\n})()\n`, map: compiled.map }
}
