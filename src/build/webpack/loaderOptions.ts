// What the plugin tells our loaders. It travels in their requests, so it reaches thread-loader's workers, and is
// part of the key of every cache.

import path from 'node:path'
import { patternsFromJson, type PatternsAsJson } from '../options'
import type { Settings } from '../step/component'
import type { LoaderContext } from './types'

export interface LoaderOptions {
  /** From webpack's context, so that the ids of modules are the same on every machine. */
  root: string
  isProduction: boolean
  isIncluded: boolean
  customElements: PatternsAsJson
  reloads: boolean
  lowersSyntax: boolean
  inlinesTemplates?: boolean
  lacksVueLoader?: boolean
  /** Ours and the compiler's, for those caches. */
  versions: string
}

/** A `!` would end the loader's part of a request. */
export const toQuery = (options: LoaderOptions): string => JSON.stringify(options).replace(/!/g, '\\u0021')

export function readOptions(loader: LoaderContext<string>): Omit<LoaderOptions, 'customElements'> & Settings {
  const options: LoaderOptions = JSON.parse(loader.query.slice('?'.length))
  // A worker of thread-loader 2 has only the second.
  const context = loader.rootContext ?? loader.options.context
  return {
    ...options,
    root: path.resolve(context, options.root),
    customElements: patternsFromJson(options.customElements),
  }
}
