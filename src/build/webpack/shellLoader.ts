import path from 'node:path'
import { installCommand } from '../project/install'
import { readComponent } from '../step/component'
import { writeShell } from '../step/shell'
import { readOptions } from './loaderOptions'
import type { LoaderContext } from './types'

/** Gives vue-loader the shell of a file of ours, and any other file as it is. */
export default function shellLoader(this: LoaderContext<string>, source: string, map: unknown, meta: unknown): void {
  const options = readOptions(this)
  const component = readComponent(source, this.resourcePath, options)
  if (!component) return this.callback(null, source, map, meta)
  if (options.lacksVueLoader) {
    throw new Error(
      `[vue2-composition] ${path.relative(options.root, this.resourcePath)} needs vue-loader 15, the one for Vue 2, ` +
        `with its rule and its VueLoaderPlugin. Run: ${installCommand('vue-loader@15 vue-template-compiler@2.6')}`,
    )
  }
  // The script loader serves the request for this block, and never reads it.
  this.callback(null, writeShell(component, 'export default {}'))
}
