// Gives a style Vue 3's scoping and `v-bind()`, after the project's own preprocessors have made it plain CSS.

import path from 'node:path'
import type { SFCStyleCompileOptions } from '@vue/compiler-sfc'
import { loadCompiler } from './compiler'
import type { Settings } from './component'
import { errorAt, errorIn } from './errors'
import { MARKS } from './shell'

type StyleMap = SFCStyleCompileOptions['inMap']

export interface Style {
  css: string
  map?: StyleMap
  file: string
  query: URLSearchParams
}

export const isOurStyle = (query: URLSearchParams): boolean => query.get('type') === 'style' && query.has(MARKS.id)

export function finishStyle(
  { css, map, file, query }: Style,
  { root, isProduction }: Pick<Settings, 'root' | 'isProduction'>,
): { code: string; map?: StyleMap } {
  const compiler = loadCompiler(root, file)
  const result = compiler.sfc.compileStyle({
    source: css,
    inMap: map,
    filename: file,
    id: `data-v-${query.get(MARKS.id)}`,
    scoped: query.has(MARKS.scoped),
    isProd: isProduction,
  })
  if (!result.errors.length) return { code: result.code, map: result.map }

  const origin = { name: path.relative(root, file), source: css, compiler }
  const { line, column = 1, reason = '' } = result.errors[0] as { line?: number; column?: number; reason?: string }
  throw line ? errorAt(origin, { line, column }, reason) : errorIn(origin, result.errors[0])
}
