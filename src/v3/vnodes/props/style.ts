import { isObject, type Data } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import { isRenderingToString } from '../nodes/author'
import { normalizeStyle, parseStyle } from './mergeProps'

/** The `style` of Vue 2's data. It is never the program's own object, into which a server's `v-show` would write. */
export function toStyleData(given: unknown): unknown {
  const style = normalizeStyle(given)
  if (!style) return undefined
  if (!isRenderingToString()) return isObject(style) ? { ...style } : style
  const declarations: Data = typeof style === 'string' ? parseStyle(style) : { ...style }
  for (const name in declarations) {
    // The server renderer leaves out a number unless it knows the property.
    const value = declarations[name]
    if (typeof value === 'number') declarations[name] = String(value)
  }
  return declarations
}

/** Adds to the style of an element, or to what Vue 2 applies to a component's root element. */
export function addStyle(data: NodeData, added: Data): void {
  data.style = toStyleData([data.style, added])
}
