// `v-bind` of an object, in a template that Vue 2 has compiled.

import type { MergedOptions } from '../../../runtimeContext/internals'
import type { Data } from '../../../runtimeContext/language'
import type { NodeData } from '../../../runtimeContext/renderInternals'
import { toComponentData } from './componentData'
import { toElementData } from './elementData'
import { mergeData } from './mergeData'
import { normalizeClass } from './mergeProps'
import { camelize, hyphenate } from './names'

/** Translates `data.bound` as `h` would. As in Vue 2, what the tag itself says wins. */
export function withBoundProps(
  { bound, ...own }: NodeData,
  tag: string,
  options: MergedOptions | undefined,
  isElement: boolean,
): NodeData {
  const said = { ...own.attrs, ...own.domProps }
  const props: Data = { ...(bound as Data) }
  for (const key in props) if (camelize(key) in said || hyphenate(key) in said) delete props[key]
  if (props.class) props.class = normalizeClass(props.class)
  const { slot, is, ...rest } = props
  const added = isElement ? toElementData(tag, rest) : toComponentData(options, rest)
  const data = mergeData(own, added)
  // Vue 2 takes these from a bound object too.
  const reserved: Data = { key: props.key, ref: props.ref, slot, is }
  for (const name in reserved) if (reserved[name] != null) data[name] ??= reserved[name]
  return data
}
