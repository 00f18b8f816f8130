// Puts our loaders into the chains that vue-loader 15 builds. A rule could not say where they go.
//
//   Foo.vue                    vue-loader, shell
//   Foo.vue?vue&type=script    the project's Babel, script
//   Foo.vue?vue&type=style     css-loader, Vue 2's scoping, style, the project's Sass, vue-loader, shell
//
// The last loader of a chain runs first.

import fs from 'node:fs'
import path from 'node:path'
import { isIncluded, patternsToJson, requireInclude, type Options } from '../options'
import { OLD_SCRIPT_SETUP } from '../project/packages'
import { ownFile } from '../project/vueAlias'
import { compilerVersion } from '../step/compiler'
import { readComponent } from '../step/component'
import { MARKS } from '../step/shell'
import { isOurStyle } from '../step/style'
import { toQuery, type LoaderOptions } from './loaderOptions'
import {
  isProduction,
  isServer,
  isWebpack4,
  NAME,
  type Compiler,
  type LoaderEntry,
  type Plugin,
  type Resolved,
} from './types'
import { SYNTAX_LOADER } from './webpack4'

const VUE_LOADER_15 = /vue-loader(-v15)?[\\/]lib[\\/]index\.js$/
const ANY_VUE_LOADER = /[\\/]vue-loader(-v\d+)?[\\/]/
const PITCHER = /[\\/]loaders[\\/]pitcher\.js$/
const VUE_2_SCOPING = /[\\/]loaders[\\/]stylePostLoader\.js$/

const indexIn = (loaders: LoaderEntry[], pattern: RegExp): number =>
  loaders.findIndex(({ loader }) => pattern.test(loader))

/** Style loaders repeat their chain in a request of their own, which comes here again. */
function insertOnce(loaders: LoaderEntry[], after: RegExp, ours: LoaderEntry): void {
  const index = indexIn(loaders, after)
  if (index >= 0 && !loaders.some(({ loader }) => loader === ours.loader)) loaders.splice(index + 1, 0, ours)
}

function removeOldScriptSetup(loaders: LoaderEntry[]): void {
  const index = loaders.findIndex(({ loader, options }) => {
    const { unpluginName, plugin } = Object(options)
    return (
      (unpluginName ?? plugin?.name) === OLD_SCRIPT_SETUP || `${loader}?${options}`.endsWith(`=${OLD_SCRIPT_SETUP}`)
    )
  })
  if (index >= 0) loaders.splice(index, 1)
}

/** Tells whether a file may be ours. The request for any other stays as it is, and so does its place in the bundle. */
function candidatesOf(compiler: Compiler, { include }: Options, root: string): (file: string) => boolean {
  return (file) => {
    if (!file.endsWith('.vue')) return false
    if (include !== undefined) return isIncluded(file, include, root)
    // While it watches, webpack keeps a file's loaders through an edit, which may add `setup`.
    if (compiler.watchMode) return true
    try {
      return !!readComponent(fs.readFileSync(file, 'utf8'), file, { root, isProduction: false, isIncluded: false })
    } catch {
      // The loader meets the same fault, and webpack then reports it with its module.
      return true
    }
  }
}

function addLoaders(
  { resource, type, loaders }: Resolved,
  mayBeOurs: (file: string) => boolean,
  shared: LoaderOptions,
): void {
  const [file, search] = resource.split('?')
  const query = new URLSearchParams(search)
  const isCandidate = mayBeOurs(file)
  const ours = (name: string, more?: Partial<LoaderOptions>): LoaderEntry => ({
    loader: ownFile(`webpack-${name}.js`),
    options: toQuery({ ...shared, ...more }),
  })

  if (isCandidate) removeOldScriptSetup(loaders)
  // The pitcher runs no other loader, but makes a new request that names them all.
  if (indexIn(loaders, PITCHER) >= 0) return
  // With `src`, a style is a file of its own.
  if (isOurStyle(query)) insertOnce(loaders, VUE_2_SCOPING, ours('style'))
  if (!isCandidate) return

  const index = indexIn(loaders, VUE_LOADER_15)
  if (index >= 0 && query.has(MARKS.script)) {
    loaders.splice(index, 1, ours('script'))
    if (shared.lowersSyntax) loaders.unshift(SYNTAX_LOADER)
  } else if (index >= 0) {
    insertOnce(loaders, VUE_LOADER_15, ours('shell'))
  } else if (!search && type.startsWith('javascript') && (!loaders.length || indexIn(loaders, ANY_VUE_LOADER) >= 0)) {
    loaders.push(ours('shell', { lacksVueLoader: true }))
  }
}

/** Compiles the chosen `.vue` files, and does nothing else. The project's root is by default webpack's context. */
export function compileComponents(options: Options, host: { root?: string; inlinesTemplates?: boolean } = {}): Plugin {
  return {
    apply(compiler: Compiler) {
      const root = host.root ?? compiler.context
      const mayBeOurs = candidatesOf(compiler, options, root)
      compiler.hooks.afterPlugins.tap(NAME, () => {
        if (compiler.$unpluginContext?.[OLD_SCRIPT_SETUP]) requireInclude(options)
      })
      compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
        const shared: LoaderOptions = {
          root: path.relative(compiler.context, root),
          isProduction: isProduction(compiler),
          isIncluded: options.include !== undefined,
          customElements: patternsToJson(options.customElements),
          reloads: !isProduction(compiler) && !isServer(compiler),
          lowersSyntax: isWebpack4(compiler),
          inlinesTemplates: host.inlinesTemplates,
          versions: `${__VERSION__} ${compilerVersion(root)}`,
        }
        factory.hooks.afterResolve.tap(NAME, (result) => {
          // Another plugin may have dropped the request.
          if (result) addLoaders(result.createData ?? result, mayBeOurs, shared)
        })
      })
    },
  }
}
