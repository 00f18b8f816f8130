// Makes a vnode of any type. Every route comes here: `h`, the compiler's helpers, and function components.

import { isArray, type Data } from '../../runtimeContext/language'
import type { NodeData } from '../../runtimeContext/renderInternals'
import type { Blueprint } from './blueprint'
import { toVue2Children } from './children/forVue2'
import { renew } from './children/renew'
import { translateElement } from './element'
import { currentAuthor, pass } from './nodes/author'
import { createFragment, isFragment, isVNode, Vue3Node, type FragmentNode } from './nodes/node'
import type { TreeNode } from './nodes/types'
import { findBlueprint, toVue2Arguments, translatePlaceholder } from './placeholder'
import { followsVue3 } from './props/componentData'
import { settleProps } from './props/mergeProps'
import { templateRefOf, withTemplateRef } from './props/templateRef'
import { withVue3Fields } from './props/vue3Fields'
import { defaultContentOf } from './slots'

/** A node that holds what it was given, and is not translated yet. */
export function startNode(
  type: unknown,
  translate: (node: Vue3Node) => void,
  props: Data | null | undefined,
  children: unknown,
  patchFlag: number,
): Vue3Node {
  const author = currentAuthor()
  const node = new Vue3Node(type, author, translate)
  node.givenChildren = children ?? undefined
  node.patchFlag = patchFlag
  if (pass.isCompiled) node.site = author.cache
  if (!props) return node
  node.givenProps = settleProps(props)
  node.key = props.key ?? undefined
  if (props.ref != null) node.templateRef = templateRefOf(author, props)
  return node
}

export function createElement(tag: string, props: Data | null | undefined, children: unknown, patchFlag = 0): Vue3Node {
  const content = typeof children === 'string' || isArray(children) ? children : defaultContentOf(children)
  const node = startNode(tag, translateElement, props, content, patchFlag)
  translateElement(node)
  return node
}

export function createList(props: Data | null | undefined, given: unknown, patchFlag: number): FragmentNode {
  const content = isArray(given) ? given : defaultContentOf(given)
  const children = isArray(content) && !isFragment(content) ? content : content == null ? [] : [content]
  const fragment = createFragment(
    props || null,
    children,
    patchFlag,
    pass.isCompiled ? currentAuthor().cache : undefined,
  )
  // Vue 2's `createElement` sees only the items of the list. With its key in theirs, they move as one.
  if (fragment.key != null && !patchFlag && !followsVue3(currentAuthor().vm.$options)) {
    const copies = children.map((child) => (isVNode(child) && !isArray(child) ? renew(child as never) : child))
    fragment.splice(0, fragment.length, ...toVue2Children([createFragment(props!, copies)]))
  }
  return fragment
}

/** A functional component of Vue 2 renders at once, and Vue 2 alone knows what to show while a component loads. */
function createThroughVue2(node: Vue3Node, blueprint: Blueprint | undefined): TreeNode | FragmentNode {
  const { vm, context } = node.author!
  const [given, children] = toVue2Arguments(node, blueprint)
  const data: NodeData = node.templateRef ? withTemplateRef(given, node.templateRef, node.author!) : given
  data.key = node.key
  const result = vm._c(node.target, data, children) as unknown as TreeNode | TreeNode[]
  const results = isArray(result) ? result : [result]
  for (const made of results) if (made.context?.$options === vm.$options && context !== vm) made.context = context
  if (isArray(result)) return createFragment({ key: node.key }, result)
  result.key ??= node.key
  return withVue3Fields(result)
}

/** `target` is what Vue 2 renders for `type`. */
export function createComponent(
  type: unknown,
  target: unknown,
  props: Data | null | undefined,
  children: unknown,
  patchFlag = 0,
): TreeNode | FragmentNode {
  const node = startNode(type, translatePlaceholder, props, children, patchFlag)
  node.target = target
  const blueprint = findBlueprint(node)
  if (!blueprint?.tag) return createThroughVue2(node, blueprint)
  translatePlaceholder(node, blueprint)
  return node
}
