import { finishStyle, type Style } from '../step/style'
import { readOptions } from './loaderOptions'
import type { LoaderContext } from './types'

export default function styleLoader(this: LoaderContext<string>, css: string, map: Style['map']): void {
  const style = { css, map, file: this.resourcePath, query: new URLSearchParams(this.resourceQuery) }
  const result = finishStyle(style, readOptions(this))
  this.callback(null, result.code, result.map)
}
