import { isArray, isObject } from '../../runtimeContext/language'
import { warn } from '../../runtimeContext/warn'
import { isFragment, ownKeyOf } from '../vnodes/nodes/node'
import type { TreeNode } from '../vnodes/nodes/types'

type RenderItem = (value: any, key: any, index: any, last: any) => unknown

function renderItems(source: unknown, render: RenderItem, last?: unknown[]): unknown[] {
  if (isArray(source) || typeof source === 'string') {
    const rendered = []
    for (let i = 0, { length } = source; i < length; i++) rendered.push(render(source[i], i, undefined, last?.[i]))
    return rendered
  }
  if (typeof source === 'number') {
    const isCount = Number.isInteger(source) && source >= 0
    if (__DEV__ && !isCount) warn(`v-for was given the range ${source}. Give it a whole number that is not negative.`)
    return Array.from({ length: isCount ? source : 0 }, (_, i) => render(i + 1, i, undefined, last?.[i]))
  }
  if (!isObject(source)) return []
  if (Symbol.iterator in source) return renderItems(Array.from(source as unknown as Iterable<unknown>), render, last)
  return Object.keys(source).map((key, i) => render(source[key], key, i, last?.[i]))
}

/** Renders a `v-for`. With `v-memo`, it keeps the items in the template's cache and hands each its predecessor. */
export function renderList(source: any, render: RenderItem, cache?: any[], index?: number): any[] {
  if (!cache) return renderItems(source, render)
  const last: TreeNode[] = cache[index!] || []
  // The template compares an item's key with the one that it would give it.
  const keys = last.map((item) => item.key)
  for (const item of last) item.key = ownKeyOf(item)
  let items: unknown[]
  try {
    items = renderItems(source, render, last)
  } finally {
    last.forEach((item, i) => (item.key = keys[i]))
  }
  // The template asks whether an item has been mounted. A list has no element, and its nodes see to that themselves.
  for (const item of items) if (isFragment(item)) Object.assign(item, { el: true })
  return (cache[index!] = items)
}
