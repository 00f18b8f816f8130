// `v-memo`. A vnode that is returned again is not patched again: see `align`.

import { hasChanged } from '../../runtimeContext/language'
import type { VNode } from '../types/vnode'

/** Tells whether a vnode was rendered from these values. */
export function isMemoSame(cached: VNode, values: unknown[]): boolean {
  const { memo } = cached as VNode & { memo: unknown[] }
  return memo.length === values.length && memo.every((value, index) => !hasChanged(value, values[index]))
}

/** Renders only if one of the values has changed. */
export function withMemo(values: unknown[], render: () => VNode, cache: any[], index: number): VNode {
  const cached: VNode | undefined = cache[index]
  if (cached && isMemoSame(cached, values)) return cached
  return (cache[index] = Object.assign(render(), { memo: values.slice(), cacheIndex: index }))
}
