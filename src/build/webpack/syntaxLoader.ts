// Gives Babel each module that webpack 4 cannot parse. The others are parsed only once, since webpack takes our tree.

import path from 'node:path'
import type * as Babel from '@babel/core'
import { replaceImportMeta } from '../project/importMeta'
import { installCommand } from '../project/install'
import { findPackage, loadPackage } from '../project/packages'
import type { LoaderContext } from './types'

interface Parser {
  sourceType: string
  constructor: { parse(code: string, options: object): object }
}

interface Context extends LoaderContext {
  _module: { request: string; parser: Parser; shouldPreventParsing(noParse: unknown, request: string): boolean }
  _compilation: { options: { module: { noParse?: unknown } } }
}

/** It has all the syntax that webpack 4 knows, and none that came later. */
const LAST_KNOWN_BROWSER = 'chrome 70'

/** With pnpm, an app reaches Babel only through these. */
const CARRIERS = ['@vue/cli-plugin-babel', '@vue/babel-preset-app']

function tryToParse({ _module: { parser } }: Context, source: string): object | undefined {
  const comments: unknown[] = []
  try {
    const tree = parser.constructor.parse(source, { sourceType: parser.sourceType, onComment: comments })
    return Object.assign(tree, { comments })
  } catch {
    return
  }
}

function findBabel(root: string): (string | undefined)[] {
  const from = CARRIERS.reduce((folder, name) => findPackage(name, folder) ?? folder, root)
  return ['@babel/core', '@babel/preset-env'].map((name) => findPackage(name, root) ?? findPackage(name, from))
}

const withoutImportMeta = ({ types }: typeof Babel): Babel.PluginObj => ({
  visitor: { MetaProperty: (found) => replaceImportMeta(found, types) },
})

function lower(loader: Context, source: string, map: unknown): Babel.BabelFileResult {
  const { rootContext: root, resourcePath: file } = loader
  const complain = (cause: string): Error =>
    new Error(
      `[vue2-composition] webpack 4 cannot parse ${path.relative(root, file)}, and needs a current Babel for it. ` +
        `Run: ${installCommand('@babel/core@7 @babel/preset-env@7')}\n${cause}`,
    )
  const [core, preset] = findBabel(root)
  if (!core || !preset) throw complain('')
  const babel: typeof Babel = loadPackage(core)
  try {
    return babel.transformSync(source, {
      filename: file,
      configFile: false,
      babelrc: false,
      compact: false,
      sourceType: 'unambiguous',
      sourceMaps: loader.sourceMap,
      inputSourceMap: (map ?? undefined) as Babel.TransformOptions['inputSourceMap'],
      presets: [[preset, { targets: LAST_KNOWN_BROWSER, modules: false, include: ['proposal-export-namespace-from'] }]],
      plugins: [withoutImportMeta],
    })!
  } catch (error) {
    throw complain((error as Error).message)
  }
}

export default function syntaxLoader(this: Context, source: string, map: unknown): void {
  const { _module: module, _compilation: compilation } = this
  if (module.shouldPreventParsing(compilation.options.module.noParse, module.request))
    return this.callback(null, source, map)
  const webpackAST = tryToParse(this, source)
  if (webpackAST) return this.callback(null, source, map, { webpackAST })
  const result = lower(this, source, map)
  this.callback(null, result.code!, result.map ?? undefined)
}
