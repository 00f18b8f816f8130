// For a server, Vue 2 compiles the elements of a template into strings, and `v-bind` of an object into `_ssrAttrs`.

import type { Data } from '../../runtimeContext/language'
import type { BindHelpers } from '../../runtimeContext/renderInternals'
import { toElementData } from '../vnodes/props/elementData'

/** The bound class and style, and then the tag's own, which Vue writes next. No value holds a bare quote. */
const STYLING_TWICE =
  /(?: class="([^"]*)")?(?: style="([^"]*)")? data-bound=""(?: class="([^"]*)")?(?: style="([^"]*)")?/g
const END_OF_BOUND = ' data-bound=""'

function attribute(name: string, values: (string | undefined)[], separator: string): string {
  const value = values.filter(Boolean).join(separator)
  return value && ` ${name}="${value}"`
}

export function extendServerHelpers(helpers: BindHelpers): void {
  const { _ssrAttrs: renderAttrs, _ssrNode: createNode } = helpers
  if (!renderAttrs || !createNode) return
  helpers._ssrAttrs = (bound: Data) => {
    const data = toElementData('', bound)
    const styling = helpers._ssrClass!(undefined, data.class) + helpers._ssrStyle!(undefined, data.style)
    return renderAttrs(data.attrs || {}) + (styling && styling + END_OF_BOUND)
  }
  const mergeStyling = (markup: string): string =>
    markup.replace(
      STYLING_TWICE,
      (_, boundClass, boundStyle, ownClass, ownStyle) =>
        attribute('class', [ownClass, boundClass], ' ') +
        attribute('style', [ownStyle?.replace(/;$/, ''), boundStyle], ';'),
    )
  helpers._ssrNode = (open, ...rest) => createNode(open.includes(END_OF_BOUND) ? mergeStyling(open) : open, ...rest)
}
