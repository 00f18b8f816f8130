// Vue 3 compares each list of children with its own predecessor. Vue 2 sees one flat list, and has other rules for
// nodes with no key. So just before a patch we pair old and new nodes by Vue 3's rules, and choose keys that lead
// Vue 2 to the same pairs. A node keeps its own key unless another has that.

import { ownKeyOf } from '../nodes/node'
import type { Entry, List, TreeNode } from '../nodes/types'
import { forEachNode, isList } from './content'
import { originOf, renew } from './renew'

let madeKeyCount = 0
const makeKey = (): string => `aligned-${++madeKeyCount}`

/** Vue 2 indexes keys by their text. */
const isUsableKey = (key: unknown): boolean => typeof key === 'string' || typeof key === 'number'

const keyOf = (entry: Entry): unknown => (isList(entry) ? entry.key : ownKeyOf(entry))

function isSame(last: Entry, next: Entry): boolean {
  if (isList(last) || isList(next)) return isList(last) && isList(next) && last.key === next.key
  if (ownKeyOf(last) !== ownKeyOf(next)) return false
  // A component that was loading is the same once it has loaded.
  if (last.asyncFactory || next.asyncFactory) return last.asyncFactory === next.asyncFactory
  return last.tag === next.tag && last.isComment === next.isComment
}

function setKey(node: TreeNode, key: unknown): void {
  node.ownKey = ownKeyOf(node)
  node.list ||= node
  node.key = key
}

/** Makes the node at an index the successor of `last`. */
function succeed(last: TreeNode, list: List, index: number): void {
  let node = list.entries[index] as TreeNode
  // Vue skips a node that it has patched already.
  if (node.elm) node = list.entries[index] = originOf(node) === originOf(last) ? last : renew(node)
  if (node.key !== last.key) setKey(node, last.key)
}

/** Pairs two lists if they have one shape, as they nearly always do, and tells whether they had. */
function pairInOrder(last: List, next: List): boolean {
  if (last.entries.length !== next.entries.length) return false
  return next.entries.every((entry, index) => {
    const earlier = last.entries[index]
    if (!isSame(earlier, entry)) return false
    if (isList(entry)) return pairInOrder(earlier as List, entry)
    succeed(earlier as TreeNode, next, index)
    return true
  })
}

/** For each new entry, the old one that Vue 3 would patch into it. */
function findPredecessors(last: Entry[], next: Entry[], isPositional: boolean): (Entry | undefined)[] {
  if (isPositional)
    return next.map((entry, index) => (last[index] && isSame(last[index], entry) ? last[index] : undefined))
  const found = new Array<Entry | undefined>(next.length)
  let [start, lastEnd, nextEnd] = [0, last.length - 1, next.length - 1]
  for (; start <= lastEnd && start <= nextEnd && isSame(last[start], next[start]); start++) found[start] = last[start]
  while (start <= lastEnd && start <= nextEnd && isSame(last[lastEnd], next[nextEnd]))
    found[nextEnd--] = last[lastEnd--]

  const waiting = new Map<unknown, Entry[]>()
  for (const entry of last.slice(start, lastEnd + 1)) {
    const others = waiting.get(keyOf(entry))
    if (others) others.push(entry)
    else waiting.set(keyOf(entry), [entry])
  }
  for (let index = start; index <= nextEnd; index++) {
    const candidates = waiting.get(keyOf(next[index])) || []
    const place = candidates.findIndex((entry) => isSame(entry, next[index]))
    if (place >= 0) found[index] = candidates.splice(place, 1)[0]
  }
  return found
}

/** Readies a node that has no predecessor. It stays with no key if it has none, and so matches no old node. */
function introduce(list: List, index: number, taken: Set<string>): void {
  let node = list.entries[index] as TreeNode
  if (node.elm) node = list.entries[index] = renew(node)
  const key = ownKeyOf(node)
  if (key == null) return setKey(node, undefined)
  const isFree = isUsableKey(key) && !taken.has(String(key))
  setKey(node, isFree ? key : makeKey())
  if (isFree) taken.add(String(key))
}

function pair(last: List, next: List, taken: Set<string>, kept: Set<TreeNode>): void {
  const predecessors = findPredecessors(last.entries, next.entries, last.isPositional && next.isPositional)
  next.entries.forEach((entry, index) => {
    const earlier = predecessors[index]
    if (isList(entry)) return earlier ? pair(earlier as List, entry, taken, kept) : prepareNew(entry, taken)
    if (!earlier) return introduce(next, index, taken)
    succeed(earlier as TreeNode, next, index)
    kept.add(earlier as TreeNode)
  })
}

/** Readies nodes that are about to be created. */
export function prepareNew(list: List, taken = new Set<string>()): void {
  forEachNode(list, (_, holder, index) => introduce(holder, index, taken))
}

/** Readies `next` for its patch. If that does more than update each node, it returns the old nodes that stay. */
export function align(last: List, next: List): Set<TreeNode> | undefined {
  if (pairInOrder(last, next)) return undefined
  const [taken, kept] = [new Set<string>(), new Set<TreeNode>()]
  forEachNode(last, (node) => {
    if (!isUsableKey(node.key)) setKey(node, makeKey())
    taken.add(String(node.key))
  })
  pair(last, next, taken, kept)
  return kept
}
