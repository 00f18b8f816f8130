import type { NodeData } from '../../../runtimeContext/renderInternals'
import { mergeListeners } from './listeners'
import { normalizeStyle } from './mergeProps'

/** Merges two data objects. It copies what Vue writes into as it patches, so that two vnodes never share that. */
export function mergeData(own: NodeData, extra: NodeData): NodeData {
  const data: NodeData = { ...own, ...extra, on: mergeListeners(own.on, extra.on) }
  if (data.nativeOn) data.nativeOn = mergeListeners(own.nativeOn, extra.nativeOn)
  for (const field of ['attrs', 'props', 'domProps', 'hook'] as const) {
    if (data[field]) data[field] = Object.assign({}, own[field], extra[field]) as never
  }
  // A root that binds `attrs` by hand gets their class a second time as they fall through.
  if (own.class && own.class !== extra.class) data.class = [own.class, extra.class]
  if (own.style) data.style = normalizeStyle([own.style, extra.style])
  if (own.directives && extra.directives) data.directives = own.directives.concat(extra.directives)
  return data
}
