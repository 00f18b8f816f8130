// Content for a component of Vue 2, which may put the nodes anywhere, so that nobody can align them with their
// predecessors. Their keys therefore say which list they come from.

import { getCurrent } from '../../../runtimeContext/current'
import type { Vm } from '../../../runtimeContext/internals'
import { isArray } from '../../../runtimeContext/language'
import type { Patch, RenderingVm } from '../../../runtimeContext/renderInternals'
import { createText, isFragment, isText, ownKeyOf, toNode } from '../nodes/node'
import type { TreeNode } from '../nodes/types'
import { isCached } from './content'
import { catchUp, renew } from './renew'

interface PlacedNode extends TreeNode {
  /** Its key together with the list that it comes from. */
  fullKey?: string
}

function append(nodes: TreeNode[], child: unknown, path: string, index: number, isPositional: boolean): void {
  const given = toNode(child)
  if (isText(given)) {
    // Vue 2 joins texts and drops empty ones, which lets it hydrate them.
    const last = nodes[nodes.length - 1]
    if (last && isText(last)) nodes[nodes.length - 1] = createText(last.text! + given.text!)
    else if (given.text) nodes.push(createText(given.text))
    return
  }
  const node: PlacedNode = given.elm || given.list || isCached(given) ? renew(given) : given
  if (node.tag) catchUp(node)
  else node.children = undefined
  node.ownKey = ownKeyOf(node)
  node.list = nodes
  if (node.ownKey != null) node.fullKey = `${path}/${String(node.ownKey)}`
  if (node.ownKey != null && path) node.key = node.fullKey
  else if (node.ownKey == null && node.tag && (path || isPositional)) node.key = `${path}/#${index}/${node.tag}`
  nodes.push(node)
}

function flatten(nodes: TreeNode[], children: unknown[], path: string, isPositional: boolean): TreeNode[] {
  const listCounts = new Map<unknown, number>()
  children.forEach((child, index) => {
    if (!isArray(child)) return append(nodes, child, path, index, isPositional)
    const { key, children: inner } = isFragment(child) ? child : { key: undefined, children: child }
    const count = listCounts.get(key) || 0
    listCounts.set(key, count + 1)
    flatten(nodes, inner, `${path}/${String(key ?? '')}#${count}`, false)
  })
  return nodes
}

const mayComeAndGo = (child: unknown): boolean => {
  const node = child as TreeNode
  return node.isComment || node.key != null
}

/** `isCompiled` says that each child has its own place in a template. */
export function toVue2Children(content: unknown, isCompiled = false): TreeNode[] {
  const children: unknown[] = isArray(content) && !isFragment(content) ? content : [content]
  // Vue 2 would swap the siblings between two `v-if`s.
  const isPositional = isCompiled && children.length > 2 && children.some(mayComeAndGo)
  // The keys of a list that stands alone can clash with no others.
  const [first] = children
  if (children.length === 1 && isArray(first) && !(isFragment(first) && first.key != null)) {
    return flatten([], isFragment(first) ? first.children : first, '', true)
  }
  return flatten([], children, '', isPositional)
}

/**
 * Components of Vue 2 read their children's keys. So where the last children are known, a node has its own key after
 * all, unless another has that or had it in the last render.
 */
export function restoreOwnKeys(nodes: PlacedNode[], lastNodes: PlacedNode[]): void {
  const lastKeys = new Map(lastNodes.map((node) => [node.fullKey, node.key]))
  const taken = new Set(lastNodes.map((node) => String(node.key)))
  for (const node of nodes) {
    if (!node.fullKey) continue
    const text = String(node.ownKey)
    if (lastKeys.has(node.fullKey)) node.key = lastKeys.get(node.fullKey)
    else node.key = taken.has(text) ? node.fullKey : node.ownKey
    taken.add(text)
  }
}

function numberRepeatedKeys(nodes: TreeNode[] | undefined): void {
  const counts = new Map<unknown, number>()
  for (const node of isArray(nodes) ? nodes : []) {
    const count = (node.key != null && counts.get(node.key)) || 0
    if (node.key != null) counts.set(node.key, count + 1)
    if (count) node.key = `${String(node.key)}*${count}`
    // Ours have seen to their own children.
    if (!node.list) numberRepeatedKeys(node.children || node.componentOptions?.children)
  }
}

const watchedForRepeats = /*#__PURE__*/ new WeakSet<Vm>()

/** The branch of a `v-if` has the same key at each call of a slot, and a component may put all those side by side. */
export function expectRepeatedKeys(): void {
  const vm = getCurrent().rendering
  if (!vm || watchedForRepeats.has(vm)) return
  watchedForRepeats.add(vm)
  const patch: Patch = (last, root, hydrating, removeOnly) => {
    if (root) numberRepeatedKeys([root as TreeNode])
    return (Object.getPrototypeOf(vm) as RenderingVm).__patch__.call(vm, last, root, hydrating, removeOnly)
  }
  Object.assign(vm, { __patch__: patch })
}
